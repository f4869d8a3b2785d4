import { findMembers } from '@server/modules/requests';
import { earliestToday, findDelegates } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import type { Events } from '@server/platform/events/events';
import { publish } from '@server/platform/events/liveEvents';
import type { Transaction } from '@server/platform/transaction';

import type { LiveMessage } from './eventsFor';

export function publishToReaders({ messages, isSilent }: Transaction, id: string): void {
  if (!isSilent) {
    messages.push({ event: { type: 'request', id }, to: 'readers' } satisfies LiveMessage);
  }
}

/** Users who lose access to a request also need an event, to drop it from their lists. */
export async function publishToFormerReaders(
  tx: Transaction,
  { id, formerReadersId }: Events['request.readersChanged'],
): Promise<void> {
  publish(tx, { type: 'request', id }, await findRecipients(tx.db, formerReadersId));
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

    publish(
      tx,
      { type: 'request', id },
      [...delegates.values()].map((delegate) => delegate.id),
    );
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
