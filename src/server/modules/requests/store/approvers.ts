import { sql } from 'kysely';

import type { Person } from '@contract/users/people';
import { findActiveUser, findDelegates, isAllowedTo, withDelegations } from '@server/modules/users';
import { inList } from '@server/platform/db/inList';
import { type PlaceholderFor, prepare } from '@server/platform/db/prepare';
import type { Database } from '@server/platform/db/tables';
import type { Transaction } from '@server/platform/transaction';

import { canDecide, isNotAuthorOrPastApprover, selectApprovers, visibleTo } from '../access';

const selectApproversOf = prepare((db, placeholder: PlaceholderFor<{ id: string }>) => {
  const approvers = selectApprovers(
    sql`requests cross join`,
    sql`requests.id = ${placeholder('id')}`,
  );

  return db
    .selectFrom(sql<Person>`(${sql.join(approvers, sql` union `)})`.as('approvers'))
    .select(['id', 'name'])
    .orderBy(sql`search_text`)
    .orderBy('id');
});

/** Those whom the current step names and who can decide it, sorted by name. */
export function findAvailableApprovers(db: Database, requestId: string): Promise<Person[]> {
  return selectApproversOf(db, { id: requestId });
}

/** Who may decide a request in their own name: its approvers and, if it is stuck, overseers. */
export async function findEligibleApprovers(
  db: Database,
  requestId: string,
  isStuck: boolean,
): Promise<Person[]> {
  const approvers = await findAvailableApprovers(db, requestId);
  const overseers = isStuck
    ? await db
        .selectFrom(['requests', 'users'])
        .select(['users.id', 'users.name'])
        .where('requests.id', '=', requestId)
        .where(canDecide())
        .where(isAllowedTo('requests.oversee'))
        .orderBy('users.searchText')
        .execute()
    : [];

  return [
    ...approvers,
    ...overseers.filter(({ id }) => !approvers.some((approver) => approver.id === id)),
  ];
}

/** The approvers, and today's delegates of those who are away. */
export async function findAwaitedIds(
  { db, at }: Transaction,
  requestId: string,
): Promise<string[]> {
  const approverIds = (await findAvailableApprovers(db, requestId)).map(({ id }) => id);
  const delegateIds = [...(await findDelegates(db, approverIds, at)).values()].map(({ id }) => id);
  const delegates =
    delegateIds.length === 0
      ? []
      : await db
          .selectFrom(['requests', 'users'])
          .select('users.id')
          .where('requests.id', '=', requestId)
          .where('users.id', 'in', inList(db, delegateIds))
          .where(({ ref }) => isNotAuthorOrPastApprover(ref('users.id')))
          .execute();

  return [...new Set([...approverIds, ...delegates.map(({ id }) => id)])];
}

/** Those of the users who are active and may read the request now. It suits a short list. */
export async function keepReaders(
  { db, at }: Transaction,
  requestId: string,
  userIds: string[],
): Promise<string[]> {
  const readerIds: string[] = [];

  for (const userId of new Set(userIds)) {
    const user = await findActiveUser(db, userId);
    const row =
      user &&
      (await db
        .selectFrom('requests')
        .select('id')
        .where('id', '=', requestId)
        .where(visibleTo(await withDelegations(db, user, at)))
        .executeTakeFirst());

    if (row) {
      readerIds.push(userId);
    }
  }

  return readerIds;
}
