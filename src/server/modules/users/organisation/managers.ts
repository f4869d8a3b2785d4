import { sql } from 'kysely';

import type { Impact } from '@contract/users/users';
import { recordAudits } from '@server/modules/audit';
import { inList } from '@server/platform/db/inList';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput } from '@server/platform/errors/HttpError';
import { emit } from '@server/platform/events/events';
import { publish } from '@server/platform/events/liveEvents';
import type { ActorTransaction } from '@server/platform/transaction';

import { changeAccess } from '../events';
import type { UserRow } from '../tables';
import { groupValues } from './groupValues';

/** Each user's new manager, or null for none, by the user's id. */
export type ManagerChanges = ReadonlyMap<string, string | null>;

type Line = Pick<UserRow, 'id' | 'name' | 'managerId' | 'deactivatedAt'>;

const LINES_PER_PAGE = 2000;

async function readLines(db: Database): Promise<Map<string, Line>> {
  const lines = new Map<string, Line>();

  // In pages, so that a large company does not block other calls.
  for (let after: string | undefined = ''; after !== undefined;) {
    const rows: Line[] = await db
      .selectFrom('users')
      .select(['id', 'name', 'managerId', 'deactivatedAt'])
      .where('id', '>', after)
      .orderBy('id')
      .limit(LINES_PER_PAGE)
      .execute();

    rows.forEach((row) => lines.set(row.id, row));
    after = rows[LINES_PER_PAGE - 1]?.id;
  }

  return lines;
}

function cyclesIn(lines: Map<string, Line>, changes: ManagerChanges): string[][] {
  const seen = new Set<string>();
  const cycles: string[][] = [];

  for (const start of changes.keys()) {
    const path: string[] = [];
    let id: string | null | undefined = start;

    while (id && !seen.has(id)) {
      seen.add(id);
      path.push(id);
      id = changes.has(id) ? changes.get(id) : lines.get(id)?.managerId;
    }

    if (id && path.includes(id)) {
      cycles.push(path.slice(path.indexOf(id)));
    }
  }

  return cycles;
}

/** Sets any number of managers, audits each change, and reroutes the requests that wait for one. */
export async function setManagers(tx: ActorTransaction, wanted: ManagerChanges): Promise<Impact> {
  const { db, actor } = tx;
  const lines = await readLines(db);
  const nameOf = (id: string | null | undefined): string => lines.get(id ?? '')?.name ?? '';
  const changes = new Map(
    [...wanted].filter(([id, managerId]) => lines.get(id)?.managerId !== managerId),
  );
  const [cycle] = cyclesIn(lines, changes);

  if ([...changes.values()].some((id) => id !== null && lines.get(id)?.deactivatedAt !== null)) {
    throw invalidInput([fieldError('managerId', 'invalid')]);
  }

  if (cycle) {
    throw invalidInput([
      fieldError('managerId', 'manager_cycle', {
        names: [...cycle, cycle[0]].map(nameOf).join(' → '),
      }),
    ]);
  }

  if (changes.size === 0) {
    return { stuckRequests: 0 };
  }

  await recordAudits(
    tx,
    [...changes].map(([id, managerId]) => ({
      action: 'user.managerChanged',
      subject: { id, name: nameOf(id) },
      details: { manager: nameOf(managerId), formerManager: nameOf(lines.get(id)?.managerId) },
    })),
  );

  return changeAccess(tx, async () => {
    for (const [managerId, ids] of groupValues([...changes].map(([id, to]) => [to, id]))) {
      await db.updateTable('users').set({ managerId }).where('id', 'in', inList(db, ids)).execute();
    }

    await emit(tx, 'reportingLines.changed', { userIds: [...changes.keys()], actor });
    publish(
      tx,
      { type: 'account' },
      [...new Set(changes.values())].filter((id) => id !== null),
    );
  });
}

/** A user's managers, nearest first. */
export async function readManagerChain(
  db: Database,
  userId: string,
): Promise<{ id: string; isActive: boolean }[]> {
  const { rows } = await sql<Pick<UserRow, 'id' | 'deactivatedAt'>>`
    with recursive chain (id, manager_id, deactivated_at, level) as (
      select id, manager_id, deactivated_at, 0 from users where id = ${userId}
      union all
      select users.id, users.manager_id, users.deactivated_at, level + 1
      from chain join users on users.id = chain.manager_id
    )
    select id, deactivated_at from chain where level > 0 order by level`.execute(db);

  return rows.map(({ id, deactivatedAt }) => ({ id, isActive: deactivatedAt === null }));
}

/** The users, and everyone below them. */
export async function findWithReports(db: Database, userIds: string[]): Promise<string[]> {
  const { rows } = await sql<{ id: string }>`
    with recursive below (id) as (
      select id from users where id in ${inList(db, userIds)}
      union
      select users.id from below join users on users.manager_id = below.id
    )
    select id from below`.execute(db);

  return rows.map(({ id }) => id);
}
