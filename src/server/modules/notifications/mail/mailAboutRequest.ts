import { type Expression, expressionBuilder, sql, type SqlBool } from 'kysely';

import type { TimelineEntry } from '@contract/requests/requestDetail';
import { isStuck } from '@server/modules/requests/access';
import { amountOf } from '@server/modules/requests/store/content';
import { findDeciderIds } from '@server/modules/requests/store/deciders';
import { isAllowedTo } from '@server/modules/users/people';
import type { Change } from '@server/platform/Change';
import type { Tables } from '@server/platform/db/tables';
import { queueMail } from '@server/platform/mail/queueMail';

import { type Occasion, type RequestNews, requestTemplate } from './requestTemplate';

const where = expressionBuilder<Tables, 'users'>();

interface Happening {
  /** `stuck` is for a request that has lost its deciders without being changed itself. */
  kind: TimelineEntry['kind'] | 'stuck';
  comment?: string;
}

/** Writes to the author about a decision, and to whoever must act next. */
export async function mailAboutRequest(
  change: Change,
  id: string,
  { kind, comment }: Happening,
): Promise<void> {
  if (!change.outlet?.canSendMail || kind === 'commented') {
    return;
  }

  const row = await change.db
    .selectFrom('requests')
    .innerJoin('users as author', 'author.id', 'requests.authorId')
    .selectAll('requests')
    .select(['author.name as authorName', sql`${isStuck()}`.as('isStuck')])
    .where('requests.id', '=', id)
    .executeTakeFirstOrThrow();

  const news: RequestNews = { ...row, amount: amountOf(row), actorName: change.actor.name };
  const isPending = row.status === 'pending';

  if (kind === 'approved' || kind === 'rejected' || kind === 'returned') {
    const author = where('users.id', '=', row.authorId);

    await mailEach(change, author, isPending ? 'passed' : kind, { ...news, comment });
  }

  if (row.isStuck) {
    await mailEach(change, isAllowedTo('requests.oversee'), 'stuck', news);
  } else if (isPending) {
    const deciders = where('users.id', 'in', await findDeciderIds(change.db, id));

    await (kind === 'resubmitted' || kind === 'reassigned'
      ? mailEach(change, deciders, kind, { ...news, comment })
      : mailEach(change, deciders, 'waiting', news));
  }
}

async function mailEach(
  change: Change,
  isRecipient: Expression<SqlBool>,
  occasion: Occasion,
  news: RequestNews,
): Promise<void> {
  const template = requestTemplate(occasion, news);

  const recipients = await change.db
    .selectFrom('users')
    .select(['email', 'language'])
    .where('deactivatedAt', 'is', null)
    .where(isRecipient)
    .execute();

  for (const recipient of recipients) {
    await queueMail(change, recipient, template);
  }
}
