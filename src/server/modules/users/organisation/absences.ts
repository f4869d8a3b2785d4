import { organisationLimits } from '@contract/organisationLimits';
import type { Absence } from '@contract/users/absences';
import type { NewAbsence } from '@contract/users/organisationInputs';
import type { Person } from '@contract/users/people';
import { newId } from '@server/platform/db/ids';
import { inList } from '@server/platform/db/inList';
import type { Database } from '@server/platform/db/tables';
import { DAY_MS } from '@server/platform/durations';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput, notFound } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import type { ActorTransaction } from '@server/platform/transaction';

import { findActiveUser, recordUserAudit } from '../users';
import { dayAt, readCalendar } from './workCalendar';

export async function readToday(db: Database, now: number): Promise<string> {
  return dayAt(await readCalendar(db), now);
}

/** No time zone is more than a day behind UTC, so most calls need not read the calendar. */
export function earliestToday(now: number): string {
  return new Date(now - DAY_MS).toISOString().slice(0, 10);
}

/** The current and future ones, earliest first. */
export async function listAbsences(db: Database, userId: string, now: number): Promise<Absence[]> {
  const rows = await db
    .selectFrom('absences')
    .innerJoin('users', 'users.id', 'absences.delegateId')
    .selectAll('absences')
    .select('users.name')
    .where('userId', '=', userId)
    .where('lastDay', '>=', await readToday(db, now))
    .orderBy('firstDay')
    .execute();

  return rows.map(({ id, delegateId, name, firstDay, lastDay }) => ({
    id,
    delegate: { id: delegateId, name },
    from: firstDay,
    to: lastDay,
  }));
}

export async function createAbsence(
  tx: ActorTransaction,
  userId: string,
  { delegateId, from, to }: NewAbsence,
): Promise<Absence> {
  const { db, at } = tx;
  const delegate = await findActiveUser(db, delegateId);
  const others = await listAbsences(db, userId, at);
  const id = newId();

  if (!delegate || delegateId === userId) {
    throw invalidInput([fieldError('delegateId', 'invalid')]);
  }

  if (to < from) {
    throw invalidInput([fieldError('to', 'too_small', { limit: from })]);
  }

  // Nobody has two delegates on one day.
  if (others.some((other) => other.from <= to && from <= other.to)) {
    throw invalidInput([fieldError('from', 'overlaps')]);
  }

  if (others.length >= organisationLimits.absences) {
    throw invalidInput([fieldError('from', 'too_many', { limit: organisationLimits.absences })]);
  }

  await db
    .insertInto('absences')
    .values({ id, userId, delegateId, firstDay: from, lastDay: to })
    .execute();
  await recordUserAudit(tx, 'absence.created', userId, { delegate: delegate.name, from, to });
  publish(tx, { type: 'account' }, [userId, delegateId]);

  return { id, delegate: { id: delegateId, name: delegate.name }, from, to };
}

export async function deleteAbsence(
  tx: ActorTransaction,
  userId: string,
  id: string,
): Promise<void> {
  const { delegateId, firstDay, lastDay } = await tx.db
    .deleteFrom('absences')
    .where('id', '=', id)
    .where('userId', '=', userId)
    .returningAll()
    .executeTakeFirstOrThrow(notFound);

  await recordUserAudit(tx, 'absence.deleted', userId, { from: firstDay, to: lastDay });
  publish(tx, { type: 'account' }, [userId, delegateId]);
}

/** Today's active delegate of each of these users who is away. */
export async function findDelegates(
  db: Database,
  userIds: string[],
  now: number,
): Promise<Map<string, Person>> {
  if (userIds.length === 0) {
    return new Map();
  }

  const rows = await db
    .selectFrom('absences')
    .innerJoin('users', 'users.id', 'absences.delegateId')
    .select(['userId', 'firstDay', 'lastDay', 'users.id', 'users.name'])
    .where('userId', 'in', inList(db, userIds))
    .where('lastDay', '>=', earliestToday(now))
    .where('users.deactivatedAt', 'is', null)
    .execute();
  const today = rows.length > 0 ? await readToday(db, now) : '';

  return new Map(
    rows
      .filter(({ firstDay, lastDay }) => firstDay <= today && today <= lastDay)
      .map(({ userId, id, name }) => [userId, { id, name }]),
  );
}
