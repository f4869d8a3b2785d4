import { type AliasedExpression, type Expression, expressionBuilder, type SqlBool } from 'kysely';

import type { User } from '@contract/auth/session';
import { type PlaceholderFor, prepare } from '@server/platform/db/prepare';
import type { Database, Tables } from '@server/platform/db/tables';
import type { Actor } from '@server/platform/transaction';

import { permissionsColumn } from '../roles';
import { toUser } from '../users';
import { earliestToday, readToday } from './absences';

interface DelegationRow {
  isManager: SqlBool;
  mayBeDelegate: SqlBool;
}

/** For a query on `users`, to spare `withDelegations` its own. `since` is `earliestToday`. */
export function delegationColumns(
  since: Expression<string>,
): [AliasedExpression<SqlBool, 'isManager'>, AliasedExpression<SqlBool, 'mayBeDelegate'>] {
  const { exists, selectFrom } = expressionBuilder<Tables, 'users'>();

  return [
    exists(
      selectFrom('users as reports')
        .select('reports.id')
        .whereRef('reports.managerId', '=', 'users.id'),
    ).as('isManager'),
    exists(
      selectFrom('absences')
        .select('absences.id')
        .whereRef('absences.delegateId', '=', 'users.id')
        .where('absences.lastDay', '>=', since),
    ).as('mayBeDelegate'),
  ];
}

const selectDelegations = prepare(
  (db, placeholder: PlaceholderFor<{ id: string; since: string }>) =>
    db
      .selectFrom('users')
      .select(delegationColumns(placeholder('since')))
      .where('users.id', '=', placeholder('id')),
);

/** Adds what a user may do beyond their role, as a manager or as today's delegate. */
export async function withDelegations(
  db: Database,
  user: User,
  now: number,
  row?: DelegationRow,
): Promise<Actor> {
  const delegations =
    row ?? (await selectDelegations(db, { id: user.id, since: earliestToday(now) }))[0];
  const standsInFor = delegations?.mayBeDelegate ? await findAbsentees(db, user.id, now) : [];

  return delegations?.isManager || standsInFor.length > 0
    ? { ...user, decidesForOthers: true, standsInFor }
    : user;
}

/** Delegation is not transitive: the absent people's own delegations are ignored. */
async function findAbsentees(db: Database, delegateId: string, now: number): Promise<User[]> {
  const today = await readToday(db, now);
  const rows = await db
    .selectFrom('absences')
    .innerJoin('users', 'users.id', 'absences.userId')
    .selectAll('users')
    .select(permissionsColumn())
    .where('delegateId', '=', delegateId)
    .where('firstDay', '<=', today)
    .where('lastDay', '>=', today)
    .where('users.deactivatedAt', 'is', null)
    .orderBy('absences.id')
    .execute();

  return rows.map(toUser);
}
