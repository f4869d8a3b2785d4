import { sql, type SelectQueryBuilder, type SqlBool } from 'kysely';

import type { ListQuery } from '@contract/http/listInputs';
import type { Page } from '@contract/http/lists';
import type {
  InboxItem,
  MailChoice,
  MailPreference,
  NotificationReason,
} from '@contract/notifications/inbox';
import { type RequestRow, visibleTo } from '@server/modules/requests';
import type { Database, Tables } from '@server/platform/db/tables';
import { assertVersion } from '@server/platform/http/versions';
import { readPage } from '@server/platform/lists/readPage';
import { matchesWords } from '@server/platform/lists/search';
import {
  type Actor,
  type ActorTransaction,
  lockKeys,
  type Transaction,
} from '@server/platform/transaction';

import type { NotificationRow } from '../tables';

/** The notifications that ask for a decision, as opposed to telling of one. */
export const ASKING_REASONS: NotificationReason[] = [
  'waiting',
  'resubmitted',
  'reassigned',
  'stuck',
  'dueSoon',
  'overdue',
  'escalated',
];

/** Only those about requests that the user may still read. */
export function selectInbox(
  db: Database,
  user: Actor,
): SelectQueryBuilder<Tables, 'notifications' | 'requests', InboxRow> {
  return db
    .selectFrom('notifications')
    .crossJoin('requests')
    .whereRef('requests.id', '=', 'notifications.requestId')
    .selectAll('notifications')
    .select(['number', 'reference', 'title'])
    .where('notifications.userId', '=', user.id)
    .where(visibleTo(user));
}

type InboxRow = NotificationRow & Pick<RequestRow, 'number' | 'reference' | 'title'>;

export function toInboxItem({
  id,
  reason,
  actorName,
  requestId,
  number,
  reference,
  title,
  isRead,
  createdAt,
}: InboxRow): InboxItem {
  return {
    id,
    reason,
    actorName,
    request: { id: requestId, number, reference, title },
    isRead: isRead === 1,
    at: new Date(createdAt).toISOString(),
  };
}

export async function listInbox(
  db: Database,
  user: Actor,
  query: ListQuery & { unread?: 'true' },
): Promise<Page<InboxItem>> {
  const rows = selectInbox(db, user)
    .where(matchesWords('requests.searchText', query.q))
    .where(query.unread ? sql<SqlBool>`is_read = 0` : sql.lit(true));
  const page = await readPage(
    db,
    { rows, sortColumn: 'notifications.createdAt', idColumn: 'notifications.id' },
    query,
  );

  return { ...page, items: page.items.map(toInboxItem) };
}

/** Those about one request, or all. */
export async function markRead({ db, actor }: ActorTransaction, requestId?: string): Promise<void> {
  const unread = db
    .updateTable('notifications')
    .set({ isRead: 1 })
    .where('userId', '=', actor.id)
    .where(sql<SqlBool>`is_read = 0`);

  await (requestId === undefined ? unread : unread.where('requestId', '=', requestId)).execute();
}

/** Comments and mentions stay unread, since a bulk decision does not show them. */
export async function markAnswered(
  { db }: Transaction,
  userId: string,
  requestId: string,
): Promise<void> {
  await db
    .updateTable('notifications')
    .set({ isRead: 1 })
    .where('userId', '=', userId)
    .where('requestId', '=', requestId)
    .where(sql<SqlBool>`is_read = 0`)
    .where('reason', 'in', ASKING_REASONS)
    .execute();
}

export async function readMailPreference(db: Database, userId: string): Promise<MailPreference> {
  const { mail = 'immediate' } =
    (await db
      .selectFrom('mailPreferences')
      .select('mail')
      .where('userId', '=', userId)
      .executeTakeFirst()) ?? {};

  return { mail, version: mail };
}

export async function saveMailPreference(
  tx: ActorTransaction,
  { mail, expectedVersion }: { mail: MailChoice; expectedVersion?: string },
): Promise<MailPreference> {
  const { db, actor } = tx;

  await lockKeys(tx, `digest:${actor.id}`);
  assertVersion(expectedVersion, (await readMailPreference(db, actor.id)).version);
  await db
    .insertInto('mailPreferences')
    .values({ userId: actor.id, mail })
    .onConflict((conflict) => conflict.column('userId').doUpdateSet({ mail }))
    .execute();

  return { mail, version: mail };
}
