import { type Expression, expressionBuilder, sql, type SqlBool } from 'kysely';

import { amountOf, findDeciderIds, isStuck, type RequestEvent } from '@server/modules/requests';
import { isAllowedTo } from '@server/modules/users';
import type { Tables } from '@server/platform/db/tables';
import { canSendMail, queueMail } from '@server/platform/mail/queueMail';
import type { Transaction } from '@server/platform/transaction';

import { type Occasion, type RequestNews, requestTemplate } from './requestTemplate';

const where = expressionBuilder<Tables, 'users'>();

/** Which mail the author gets, if any, and which those who must decide next. */
export interface RequestMails {
  author?: Occasion;
  deciders?: Occasion;
}

/** Writes to the author about a decision, and to whoever must act next. */
export async function mailAboutRequest(
  tx: Transaction,
  { id, actor, comment }: RequestEvent,
  occasions: RequestMails,
): Promise<void> {
  if (!canSendMail(tx)) {
    return;
  }

  const row = await tx.db
    .selectFrom('requests')
    .innerJoin('users as author', 'author.id', 'requests.authorId')
    .selectAll('requests')
    .select(['author.name as authorName', sql`${isStuck()}`.as('isStuck')])
    .where('requests.id', '=', id)
    .executeTakeFirstOrThrow();

  const news: RequestNews = { ...row, amount: amountOf(row), actorName: actor.name };

  if (occasions.author) {
    await mailEach(tx, where('users.id', '=', row.authorId), occasions.author, {
      ...news,
      comment,
    });
  }

  if (row.isStuck) {
    await mailEach(tx, isAllowedTo('requests.oversee'), 'stuck', news);
  } else if (row.status === 'pending') {
    const deciders = where('users.id', 'in', await findDeciderIds(tx.db, id));

    await (occasions.deciders
      ? mailEach(tx, deciders, occasions.deciders, { ...news, comment })
      : mailEach(tx, deciders, 'waiting', news));
  }
}

async function mailEach(
  tx: Transaction,
  isRecipient: Expression<SqlBool>,
  occasion: Occasion,
  news: RequestNews,
): Promise<void> {
  const template = requestTemplate(occasion, news);

  const recipients = await tx.db
    .selectFrom('users')
    .select(['email', 'language'])
    .where('deactivatedAt', 'is', null)
    .where(isRecipient)
    .execute();

  for (const recipient of recipients) {
    await queueMail(tx, recipient, template);
  }
}
