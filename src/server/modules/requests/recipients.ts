import { expressionBuilder, sql, type Expression } from 'kysely';

import type { User } from '@contract/auth/session';
import { hasPermission } from '@server/modules/users';
import { digest } from '@server/platform/crypto/tokens';
import type { Database, Tables } from '@server/platform/db/tables';
import type { Actor } from '@server/platform/transaction';

import { direct } from './rules/step';

/*
 * A recipient set is the roles, groups and people who may read or decide a request. It is stored
 * once, in `audienceMembers`, however many requests share it. A user is in few sets, so their pending
 * requests are a few range scans of one index. The set of a request's current step is its queue,
 * after the column `queueId`.
 */

const ID_LENGTH = 22;
const BATCH_ROWS = 500;

export function recipientSetIdOf(members: string[]): string {
  return digest(JSON.stringify([...new Set(members)].sort())).slice(0, ID_LENGTH);
}

/** Returns the set's id. */
export async function saveRecipients(db: Database, members: string[]): Promise<string> {
  const audienceId = recipientSetIdOf(members);
  const rows = [...new Set(members)].sort().map((member) => ({ audienceId, member }));

  for (let start = 0; start < rows.length; start += BATCH_ROWS) {
    await db
      .insertInto('audienceMembers')
      .values(rows.slice(start, start + BATCH_ROWS))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  return audienceId;
}

/** A subquery for the members that stand for the user. */
export function membersFor({ id, role }: User): Expression<string> {
  const own = [role, id, direct(id)].map((member) => sql`union all select cast(${member} as text)`);

  return sql`(select group_id from group_members where user_id = ${id} ${sql.join(own, sql` `)})`;
}

function recipientSetsWith(members: Expression<string> | string[]): Expression<string> {
  return expressionBuilder<Tables>()
    .selectFrom('audienceMembers')
    .select('audienceMembers.audienceId')
    .where('audienceMembers.member', 'in', members)
    .$asScalar();
}

/** A subquery for the ids of the sets that the user is in. */
export function recipientSetsOf(user: User): Expression<string> {
  return recipientSetsWith(membersFor(user));
}

/** The sets in which the user can decide. Without `requests.decide`, they can only as a manager. */
export function approverSetsOf(user: Actor): Expression<string> {
  return hasPermission(user, 'requests.decide')
    ? recipientSetsOf(user)
    : recipientSetsWith([direct(user.isBarredFromDeciding ? '' : user.id)]);
}
