import { type Expression, expressionBuilder, sql, type SqlBool } from 'kysely';

import { amountOf, findDeciderIds, isStuck, type RequestEvent } from '@server/modules/requests';
import { isAllowedTo } from '@server/modules/users';
import { inList } from '@server/platform/db/inList';
import type { Tables } from '@server/platform/db/tables';
import { canSendMail, queueMails } from '@server/platform/mail/queueMail';
import type { Transaction } from '@server/platform/transaction';

import { type MailReason, type RequestMailData, requestTemplate } from './requestTemplate';

const where = expressionBuilder<Tables, 'users'>();

/** Which email goes to the author, if any, and which to the next approvers. */
export interface RequestMails {
  author?: MailReason;
  deciders?: MailReason;
}

/** Emails the author about a decision, and whoever must act next. */
export async function mailAboutRequest(
  tx: Transaction,
  { id, actor, comment }: RequestEvent,
  mails: RequestMails,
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

  const data: RequestMailData = { ...row, amount: amountOf(row), actorName: actor.name };

  if (mails.author) {
    await mailEach(tx, where('users.id', '=', row.authorId), mails.author, {
      ...data,
      comment,
    });
  }

  if (row.isStuck) {
    await mailEach(tx, isAllowedTo('requests.oversee'), 'stuck', data);
  } else if (row.status === 'pending') {
    const deciders = where('users.id', 'in', inList(tx.db, await findDeciderIds(tx.db, id)));

    await (mails.deciders
      ? mailEach(tx, deciders, mails.deciders, { ...data, comment })
      : mailEach(tx, deciders, 'waiting', data));
  }
}

async function mailEach(
  tx: Transaction,
  isRecipient: Expression<SqlBool>,
  reason: MailReason,
  data: RequestMailData,
): Promise<void> {
  const template = requestTemplate(reason, data);

  const recipients = await tx.db
    .selectFrom('users')
    .select(['email', 'language'])
    .where('deactivatedAt', 'is', null)
    .where(isRecipient)
    .execute();

  await queueMails(
    tx,
    recipients.map((recipient) => ({ recipient, template })),
  );
}
