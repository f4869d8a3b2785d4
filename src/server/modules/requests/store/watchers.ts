import { organisationLimits } from '@contract/organisationLimits';
import type { Person } from '@contract/users/people';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

import { readApprovalState } from './approvalState';

export function listWatchers(db: Database, requestId: string): Promise<Person[]> {
  return db
    .selectFrom('requestWatchers')
    .innerJoin('users', 'users.id', 'requestWatchers.userId')
    .select(['users.id', 'users.name'])
    .where('requestId', '=', requestId)
    .orderBy('users.searchText')
    .execute();
}

/** Watching gives no access. A watcher who can no longer read the request is told nothing. */
export async function setWatching(
  { db, actor }: ActorTransaction,
  requestId: string,
  isWatching: boolean,
): Promise<void> {
  const watcher = { requestId, userId: actor.id };

  await readApprovalState(db, actor, requestId);
  await db
    .deleteFrom('requestWatchers')
    .where((where) => where.and(watcher))
    .execute();

  if (!isWatching) {
    return;
  }

  if ((await listWatchers(db, requestId)).length >= organisationLimits.watchers) {
    throw invalidInput([
      fieldError('watchers', 'too_many', { limit: organisationLimits.watchers }),
    ]);
  }

  await db.insertInto('requestWatchers').values(watcher).execute();
}
