import type { Person } from '@contract/users/people';
import { isAllowedTo } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';

import { canSign, isNamedSigner } from '../access';

/** Who may decide a request, sorted by name: the step's approvers or, if it is stuck, overseers. */
export async function findDeciders(db: Database, requestId: string): Promise<Person[]> {
  const people = db
    .selectFrom(['requests', 'users'])
    .select(['users.id', 'users.name'])
    .where('requests.id', '=', requestId)
    .where('requests.status', '=', 'pending')
    .orderBy('users.searchText');

  const named = await people
    .where(({ exists, selectFrom }) =>
      exists(selectFrom('audienceMembers').select('member').where(isNamedSigner())),
    )
    .where(isAllowedTo('requests.decide'))
    .execute();

  return named.length > 0
    ? named
    : people.where(canSign()).where(isAllowedTo('requests.oversee')).execute();
}

export async function findDeciderIds(db: Database, requestId: string): Promise<string[]> {
  const deciders = await findDeciders(db, requestId);

  return deciders.map(({ id }) => id);
}
