import { type Expression, expressionBuilder, type SqlBool } from 'kysely';

import type { Page } from '@contract/http/lists';
import type { Permission } from '@contract/permissions';
import type { Person } from '@contract/users/people';
import type { PeopleQuery } from '@contract/users/peopleInputs';
import { inList } from '@server/platform/db/inList';
import type { Database, Tables } from '@server/platform/db/tables';
import { readPage } from '@server/platform/lists/readPage';
import { matchesWords } from '@server/platform/lists/search';

import { rolesWith } from './roles';

const where = expressionBuilder<Tables, 'users'>();

/** A condition on `users`: they are active, and have the permission. */
export function isAllowedTo(permission: Permission): Expression<SqlBool> {
  return where.and([
    where('users.deactivatedAt', 'is', null),
    where('users.role', 'in', rolesWith(permission)),
  ]);
}

export function listPeople(db: Database, query: PeopleQuery): Promise<Page<Person>> {
  const rows = db
    .selectFrom('users')
    .select(['id', 'name'])
    .where('deactivatedAt', 'is', null)
    .where(matchesWords('users.searchText', query.q))
    .$if(query.canDecide === 'true', (people) => people.where(isAllowedTo('requests.decide')));

  return readPage(
    db,
    { rows, sortColumn: 'searchText', idColumn: 'id', isAscending: true, sortKeyType: 'string' },
    query,
  );
}

/** Includes deactivated users, because old requests and types still refer to them. */
export async function findPeople(db: Database, ids: string[]): Promise<Person[]> {
  if (ids.length === 0) {
    return [];
  }

  return db
    .selectFrom('users')
    .select(['id', 'name'])
    .where('id', 'in', inList(db, ids))
    .orderBy('searchText')
    .execute();
}
