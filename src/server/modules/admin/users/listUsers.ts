import { type Expression, expressionBuilder, type SqlBool } from 'kysely';

import type { User } from '@contract/auth/session';
import type { Page } from '@contract/http/lists';
import { mayGrant } from '@contract/users/roles';
import type { UsersQuery } from '@contract/users/userInputs';
import { type ManagedUser, managedUserSchema, type UserState } from '@contract/users/users';
import { hasJoined, usersWithPasskey, isJoined, usersWithSecondFactor } from '@server/modules/auth';
import {
  type Account,
  foldIdentifier,
  permissionsColumn,
  readAccount,
  readGroupIds,
  readMemberships,
  toUser,
} from '@server/modules/users';
import { inList } from '@server/platform/db/inList';
import type { Database, Tables } from '@server/platform/db/tables';
import { readPage } from '@server/platform/lists/readPage';
import { containsWord, matchesWords } from '@server/platform/lists/search';

import { userVersionOf } from './editUser';

type Factors = Pick<ManagedUser, 'hasSecondFactor' | 'hasPasskey'>;

type ListedAccount = Account & { joined: SqlBool };

const where = expressionBuilder<Tables, 'users'>();

const isInState: Record<UserState, Expression<SqlBool>> = {
  active: where('deactivatedAt', 'is', null).and(hasJoined),
  invited: where('deactivatedAt', 'is', null).and(where.not(hasJoined)),
  deactivated: where('deactivatedAt', 'is not', null),
};

function stateOf({ deactivatedAt, joined }: ListedAccount): UserState {
  if (deactivatedAt !== null) {
    return 'deactivated';
  }

  return joined ? 'active' : 'invited';
}

function describe(
  account: ListedAccount,
  viewer: User,
  factors: Factors,
  groupIds: string[] = [],
): ManagedUser {
  // Parsing drops the columns that the schema does not name, such as the password's hash.
  return managedUserSchema.parse({
    ...account,
    ...factors,
    state: stateOf(account),
    groupIds,
    isManageable: mayGrant(viewer, toUser(account)),
    version: userVersionOf(account, groupIds),
  } satisfies ManagedUser);
}

async function readFactors(db: Database, ids: string[]): Promise<(id: string) => Factors> {
  const withApp = await usersWithSecondFactor(db, ids);
  const withPasskey = await usersWithPasskey(db, ids);

  return (id) => ({
    hasSecondFactor: withApp.has(id),
    hasPasskey: withPasskey.has(id) || undefined,
  });
}

async function readManagerNames(db: Database, ids: string[]): Promise<Map<string, string>> {
  const rows = await db
    .selectFrom('users')
    .innerJoin('users as manager', 'manager.id', 'users.managerId')
    .select(['users.id', 'manager.name'])
    .where('users.id', 'in', inList(db, ids))
    .execute();

  return new Map(rows.map(({ id, name }) => [id, name]));
}

function matchesSearch(query = ''): Expression<SqlBool> {
  return where.or([
    matchesWords('users.searchText', query),
    containsWord('users.email', foldIdentifier(query)),
    containsWord('users.username', foldIdentifier(query)),
  ]);
}

export async function listUsers(
  db: Database,
  viewer: User,
  query: UsersQuery,
): Promise<Page<ManagedUser>> {
  const { q, role, state } = query;

  const rows = db
    .selectFrom('users')
    .selectAll()
    .select(permissionsColumn())
    .select(where.parens(hasJoined).as('joined'))
    .where(matchesSearch(q))
    .where(role ? where('role', '=', role) : where.lit(true))
    .where(state ? isInState[state] : where.lit(true));

  const page = await readPage(
    db,
    { rows, sortColumn: 'searchText', idColumn: 'id', isAscending: true, sortKeyType: 'string' },
    query,
  );
  const ids = page.items.map(({ id }) => id);
  const factorsOf = await readFactors(db, ids);
  const groups = await readMemberships(db, ids);
  const managerNames = await readManagerNames(db, ids);

  return {
    ...page,
    items: page.items.map((row) => ({
      ...describe(row, viewer, factorsOf(row.id), groups.get(row.id)),
      managerName: managerNames.get(row.id),
    })),
  };
}

export async function readManagedUser(
  { db, actor }: { db: Database; actor: User },
  id: string,
): Promise<ManagedUser> {
  const account = { ...(await readAccount(db, id)), joined: await isJoined(db, id) };

  return describe(account, actor, (await readFactors(db, [id]))(id), await readGroupIds(db, id));
}
