import type { User } from '@contract/auth/session';
import type { NotificationReason } from '@contract/notifications/inbox';
import {
  amountOf,
  findAwaitedIds,
  findStuckIds,
  keepReaders,
  listWatchers,
  type RequestEvent,
} from '@server/modules/requests';
import { findDelegates, isAllowedTo } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import type { Transaction } from '@server/platform/transaction';

import type { RequestMailData } from '../mail/requestTemplate';
import { notify } from './notify';

/** What each kind of person is told about an event. Someone of several kinds gets the first reason. */
export interface Reasons {
  /** Whom the event gives the request to. */
  assignee?: NotificationReason;
  /** Those who can decide now. */
  awaited?: NotificationReason;
  author?: NotificationReason;
  /** Those who have written a comment, or decided. */
  conversation?: NotificationReason;
  watchers?: NotificationReason;
  /** Tells overseers, if the request is stuck. */
  reportsStuck?: boolean;
}

type Occasion = Omit<RequestEvent, 'actor'> & { actor?: User };

export async function tellAboutRequest(
  tx: Transaction,
  { id, actor, comment, assigneeId, mentionIds = [], chainHead }: Occasion,
  reasons: Reasons,
): Promise<void> {
  if (tx.isSilent) {
    return;
  }

  const { db } = tx;
  const row = await db
    .selectFrom('requests')
    .innerJoin('users as author', 'author.id', 'requests.authorId')
    .select([
      'requests.id',
      'number',
      'reference',
      'title',
      'minorUnits',
      'currency',
      'authorId',
      'author.name as authorName',
      'wasStuck',
    ])
    .where('requests.id', '=', id)
    .executeTakeFirstOrThrow();

  const data: RequestMailData = { ...row, amount: amountOf(row), actorName: actor?.name ?? '' };
  const told = new Set<string>();

  async function tell(
    reason: NotificationReason | undefined,
    find: () => Promise<string[]> | string[],
    isWatched = false,
  ): Promise<void> {
    const userIds = reason ? (await find()).filter((userId) => !told.has(userId)) : [];

    userIds.forEach((userId) => told.add(userId));

    // A comment on an earlier step is not addressed to the next approvers.
    await (reason &&
      notify(tx, userIds, reason, {
        ...data,
        isWatched,
        chainHead,
        comment: reason === 'waiting' || reason === 'stuck' ? undefined : comment,
      }));
  }

  const isStuck = reasons.reportsStuck && (await findStuckIds(db, [row])).includes(id);

  await tell(isStuck ? 'stuck' : undefined, () => findOverseers(db));
  await tell(reasons.assignee, async () => (assigneeId ? withDelegate(tx, id, assigneeId) : []));
  await tell(reasons.awaited, () => findAwaitedIds(tx, id));

  // Nobody is told what they did themselves.
  told.add(actor?.id ?? '');

  await tell('mentioned', () => keepReaders(tx, id, mentionIds));
  await tell(reasons.author, () => [row.authorId]);
  await tell(reasons.conversation, async () => keepReaders(tx, id, await findConversation(db, id)));
  await tell(
    reasons.watchers,
    async () =>
      keepReaders(
        tx,
        id,
        (await listWatchers(db, id)).map((watcher) => watcher.id),
      ),
    true,
  );
}

async function findOverseers(db: Database): Promise<string[]> {
  const users = await db
    .selectFrom('users')
    .select('id')
    .where(isAllowedTo('requests.oversee'))
    .execute();

  return users.map(({ id }) => id);
}

/** The user and their delegate, as far as the request now waits for them. */
async function withDelegate(tx: Transaction, requestId: string, userId: string): Promise<string[]> {
  const delegate = (await findDelegates(tx.db, [userId], tx.at)).get(userId);

  return (await findAwaitedIds(tx, requestId)).filter((id) => id === userId || id === delegate?.id);
}

async function findConversation(db: Database, requestId: string): Promise<string[]> {
  const entries = await db
    .selectFrom('requestEvents')
    .select(['actorId', 'assigneeId', 'kind'])
    .where('requestId', '=', requestId)
    .where((where) => where('comment', 'is not', null).or('kind', 'in', ['approved', 'shared']))
    .execute();

  return entries.map(({ actorId, assigneeId, kind }) =>
    kind === 'shared' && assigneeId ? assigneeId : actorId,
  );
}
