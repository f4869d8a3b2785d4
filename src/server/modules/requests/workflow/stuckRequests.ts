import { announceRequest } from '@server/modules/notifications/live/announceRequest';
import { mailAboutRequest } from '@server/modules/notifications/mail/mailAboutRequest';
import type { Change } from '@server/platform/Change';
import type { Database } from '@server/platform/db/tables';

import { isNamedSigner, isStuck } from '../access';

/** Runs a change to who may decide, tells overseers of what it leaves stuck, and counts that. */
export async function watchStuckRequests(
  change: Change,
  apply: () => Promise<unknown>,
): Promise<number> {
  const before = await findStuck(change.db);

  await apply();

  const after = await findStuck(change.db);
  const newlyStuck = [...after].filter((id) => !before.has(id));
  const freed = [...before].filter((id) => !after.has(id));

  for (const id of [...newlyStuck, ...freed]) {
    announceRequest(change, id);
  }

  for (const id of newlyStuck) {
    await mailAboutRequest(change, id, { kind: 'stuck' });
  }

  return newlyStuck.length;
}

/** The pending requests whose current step nobody else can sign. */
export async function countRelyingOn(db: Database, userId: string): Promise<number> {
  const { count } = await db
    .selectFrom('requests')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('requests.status', '=', 'pending')
    .where(({ and, exists, not, selectFrom }) => {
      const signers = selectFrom(['audienceMembers', 'users'])
        .select('users.id')
        .where(isNamedSigner());

      return and([
        exists(signers.where('users.id', '=', userId)),
        not(exists(signers.where('users.id', '!=', userId))),
      ]);
    })
    .executeTakeFirstOrThrow();

  return count;
}

async function findStuck(db: Database): Promise<Set<string>> {
  const rows = await db.selectFrom('requests').select('id').where(isStuck()).execute();

  return new Set(rows.map(({ id }) => id));
}
