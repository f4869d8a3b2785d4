import { setTimeout as sleep } from 'node:timers/promises';

import type { Context } from '@server/platform/context';
import { digest } from '@server/platform/crypto/tokens';
import { newId } from '@server/platform/db/ids';
import type { Database } from '@server/platform/db/tables';
import { HOUR_MS } from '@server/platform/durations';
import { HttpError } from '@server/platform/errors/HttpError';
import { type Transaction, withTransaction } from '@server/platform/transaction';

import { networkOf } from '../rateLimit/attempts';
import type { Purpose } from './links';

/** No longer than a link's lifetime, so a rate-limited mailbox always has a valid link. */
const WINDOW_MS = HOUR_MS;
const maxPerWindow = { mailbox: 3, network: 30 };

/**
 * A minimum response time, well above the real one, so timing does not reveal whether an account
 * exists.
 */
const RESPONSE_TIME_MS = 250;

interface MailRequester {
  purpose: Purpose;
  email: string;
  address: string;
}

/** Runs `send` for someone who is not signed in, unless that would flood the mailbox. */
export async function mailOnRequest(
  context: Context,
  { purpose, email, address }: MailRequester,
  send: (tx: Transaction) => Promise<void>,
): Promise<void> {
  if (context.settings.smtpUrl === undefined) {
    throw new HttpError('mail_not_set_up', 'This server sends no mail. Ask an admin for a link.');
  }

  const responseTime = sleep(RESPONSE_TIME_MS);
  const request = { mailbox: mailboxOf(purpose, email), network: networkOf(address) };

  await withTransaction(context, async (tx) => {
    const { db, at } = tx;
    const [oldest, ...later] = await timesOf(tx, 'network', request.network);

    if (oldest !== undefined && later.length + 1 >= maxPerWindow.network) {
      const seconds = Math.ceil((oldest + WINDOW_MS - at) / 1000);

      throw new HttpError('too_many_attempts', `Try again in ${seconds} seconds.`, {
        params: { seconds },
      });
    }

    if ((await timesOf(tx, 'mailbox', request.mailbox)).length < maxPerWindow.mailbox) {
      await db
        .insertInto('mailRequests')
        .values({ id: newId(), ...request, createdAt: at })
        .execute();
      await send(tx);
    }
  });

  await responseTime;
}

function mailboxOf(purpose: Purpose, email: string): string {
  return digest(`${purpose} ${email}`);
}

async function timesOf(
  { db, at }: Transaction,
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

export async function deleteOldMailRequests(db: Database, now: number): Promise<void> {
  await db
    .deleteFrom('mailRequests')
    .where('createdAt', '<=', now - WINDOW_MS)
    .execute();
}
