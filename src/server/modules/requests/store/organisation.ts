import { sql } from 'kysely';

import type { Person } from '@contract/users/people';
import { isAllowedTo, readManagerChain } from '@server/modules/users';
import { inList } from '@server/platform/db/inList';
import type { Database } from '@server/platform/db/tables';

import { type Approval, currentStep } from '../rules/approval';
import { route } from '../rules/routing';
import { direct, userIdOf } from '../rules/step';

/** Routes the current step through today's organisation. A plain step costs no query. */
export async function routeApproval(db: Database, approval: Approval): Promise<Approval> {
  const step = currentStep(approval);
  const isUnfixed = step?.quorum === 'all' && step.size === undefined;
  const members = isUnfixed ? await findMembers(db, [...step.roles, ...(step.groupIds ?? [])]) : [];

  return route(approval, {
    managers: step?.manager ? await readManagerChain(db, approval.authorId) : [],
    memberIds: members.map(({ id }) => id),
  });
}

/** Expands roles, groups and users into their active people, sorted by name. */
export async function findMembers(
  db: Database,
  members: string[],
): Promise<(Person & { canDecide: boolean })[]> {
  const listed = inList(db, members.map(userIdOf));
  const named = new Set(members);

  const rows = await db
    .selectFrom('users')
    .select(['id', 'name', sql`${isAllowedTo('requests.decide')}`.as('mayDecide')])
    .where('deactivatedAt', 'is', null)
    .where(
      'id',
      'in',
      sql<string>`(
        select id from users where id in ${listed}
        union select id from users where role in ${listed}
        union select user_id from group_members where group_id in ${listed})`,
    )
    .orderBy('searchText')
    .execute();

  return rows.map(({ id, name, mayDecide }) => ({
    id,
    name,
    canDecide: Boolean(mayDecide) || named.has(direct(id)),
  }));
}
