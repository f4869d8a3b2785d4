import { setTimeout as sleep } from 'node:timers/promises';

import type { Context } from '@server/app/openContext';
import type { Work } from '@server/platform/Change';
import { digest } from '@server/platform/crypto/tokens';
import { newId } from '@server/platform/db/ids';
import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';
import { withTransaction } from '@server/platform/transaction';

import { networkOf } from '../rateLimit/attempts';
import type { Purpose } from './purposes';

/** No longer than a link lives: while a mailbox is at its limit, it holds a link that works. */
const WINDOW_MS = 60 * 60 * 1000;
const mostPerWindow = { mailbox: 3, network: 30 };

/** Far above what the work takes, with or without an account, so the time tells nothing. */
const ANSWER_MS = 250;

interface Asker {
  purpose: Purpose;
  email: string;
  address: string;
}

/** Runs `send` for someone who is not signed in, unless that would flood the mailbox. */
export async function mailOnRequest(
  context: Context,
  { purpose, email, address }: Asker,
  send: (work: Work) => Promise<void>,
): Promise<void> {
  if (context.settings.smtpUrl === undefined) {
    throw new HttpError('mail_not_set_up', 'This server sends no mail. Ask an admin for a link.');
  }

  const answerTime = sleep(ANSWER_MS);
  const request = { mailbox: mailboxOf(purpose, email), network: networkOf(address) };

  await withTransaction(context, async (work) => {
    const { db, at } = work;
    const [oldest, ...later] = await timesOf(work, 'network', request.network);

    if (oldest !== undefined && later.length + 1 >= mostPerWindow.network) {
      const seconds = Math.ceil((oldest + WINDOW_MS - at) / 1000);

      throw new HttpError('too_many_attempts', `Try again in ${seconds} seconds.`, {
        params: { seconds },
      });
    }

    if ((await timesOf(work, 'mailbox', request.mailbox)).length < mostPerWindow.mailbox) {
      await db
        .insertInto('mailRequests')
        .values({ id: newId(), ...request, createdAt: at })
        .execute();
      await send(work);
    }
  });

  await answerTime;
}

function mailboxOf(purpose: Purpose, email: string): string {
  return digest(`${purpose} ${email}`);
}

async function timesOf(
  { db, at }: Work,
  column: 'mailbox' | 'network',
  value: string,
): Promise<number[]> {
  const rows = await db
    .selectFrom('mailRequests')
    .select('createdAt')
    .where(column, '=', value)
    .where('createdAt', '>', at - WINDOW_MS)
    .orderBy('createdAt')
    .execute();

  return rows.map(({ createdAt }) => createdAt);
}

export async function forgetOldMailRequests(db: Database, now: number): Promise<void> {
  await db
    .deleteFrom('mailRequests')
    .where('createdAt', '<=', now - WINDOW_MS)
    .execute();
}
