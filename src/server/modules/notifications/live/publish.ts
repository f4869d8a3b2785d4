import type { LiveEvent } from '@contract/notifications/live';
import type { Permission } from '@contract/permissions';
import { findMembers } from '@server/modules/requests';
import { earliestToday, findDelegates, isAllowedTo } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import type { Events } from '@server/platform/events/events';
import type { MessageBus } from '@server/platform/events/MessageBus';
import type { Transaction } from '@server/platform/transaction';

/** Keeps a message under the size that the bus allows. */
const MAX_RECIPIENTS = 100;

export type LiveMessage =
  /** To everyone, to those who have a permission, or to these users. */
  | { event: LiveEvent; to: 'everyone' | Permission | string[] }
  /** To whoever may read the request when the event is delivered. */
  | { event: Extract<LiveEvent, { type: 'request' }>; to: 'readers' };

/** Sends a live event after the transaction commits, and never if it is rolled back. */
export function publish({ messages, isSilent }: Transaction, message: LiveMessage): void {
  const { event, to } = message;

  if (isSilent) {
    return;
  }

  if (!Array.isArray(to)) {
    messages.push(message);

    return;
  }

  for (let start = 0; start < to.length; start += MAX_RECIPIENTS) {
    messages.push({ event, to: to.slice(start, start + MAX_RECIPIENTS) });
  }
}

/** Returns the function that unsubscribes. */
export function subscribe(
  { events }: MessageBus,
  listener: (message: LiveMessage) => void,
): () => void {
  const onMessage = (message: unknown): void => listener(message as LiveMessage);
  // Events may have been missed during the gap, so every client refetches.
  const onGap = (): void => listener({ event: { type: 'connected' }, to: 'everyone' });

  events.on('message', onMessage).on('gap', onGap);

  return () => void events.off('message', onMessage).off('gap', onGap);
}

const auditMessage: LiveMessage = { event: { type: 'audit' }, to: 'audit.read' };

/** Once in a transaction, however many entries it has. */
export function publishToAuditors(tx: Transaction): void {
  if (!tx.messages.includes(auditMessage)) {
    publish(tx, auditMessage);
  }
}

export async function publishToUserManagers(tx: Transaction): Promise<void> {
  const managers = await tx.db
    .selectFrom('users')
    .select('id')
    .where(isAllowedTo('users.manage'))
    .execute();

  publish(tx, { event: { type: 'users' }, to: managers.map(({ id }) => id) });
}

/** Users who lose access to a request also need an event, to drop it from their lists. */
export async function publishToFormerReaders(
  tx: Transaction,
  { id, formerReadersId }: Events['request.readersChanged'],
): Promise<void> {
  publish(tx, { event: { type: 'request', id }, to: await findRecipients(tx.db, formerReadersId) });
}

/** To today's delegates of those whom the request's steps name. */
export async function publishToDelegates(tx: Transaction, id: string): Promise<void> {
  const { db, at } = tx;
  const anyAbsence =
    !tx.isSilent &&
    (await db
      .selectFrom('absences')
      .select('id')
      .where('lastDay', '>=', earliestToday(at))
      .limit(1)
      .executeTakeFirst());

  if (anyAbsence) {
    const { readersId } = await db
      .selectFrom('requests')
      .select('readersId')
      .where('id', '=', id)
      .executeTakeFirstOrThrow();
    const delegates = await findDelegates(db, await findRecipients(db, readersId), at);

    publish(tx, {
      event: { type: 'request', id },
      to: [...delegates.values()].map((delegate) => delegate.id),
    });
  }
}

async function findRecipients(db: Database, audienceId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('audienceMembers')
    .select('member')
    .where('audienceId', '=', audienceId)
    .execute();

  return (
    await findMembers(
      db,
      rows.map(({ member }) => member),
    )
  ).map(({ id }) => id);
}
