import { expressionBuilder, sql, type Expression } from 'kysely';

import type { User } from '@contract/auth/session';
import { hasPermission } from '@server/modules/users';
import { digest } from '@server/platform/crypto/tokens';
import type { Database, Tables } from '@server/platform/db/tables';
import type { Actor } from '@server/platform/transaction';

import { direct } from './rules/step';

/*
 * An audience is a set of roles, groups and people, stored once however many requests share it. A
 * user is in few of them, so their pending requests are a few range scans of one index.
 */

const ID_LENGTH = 22;
const BATCH_ROWS = 500;

export function audienceIdOf(members: string[]): string {
  return digest(JSON.stringify([...new Set(members)].sort())).slice(0, ID_LENGTH);
}

/** Returns the audience's id. */
export async function saveAudience(db: Database, members: string[]): Promise<string> {
  const audienceId = audienceIdOf(members);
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

function audiencesWith(members: Expression<string> | string[]): Expression<string> {
  return expressionBuilder<Tables>()
    .selectFrom('audienceMembers')
    .select('audienceMembers.audienceId')
    .where('audienceMembers.member', 'in', members)
    .$asScalar();
}

/** A subquery for the ids of the audiences that the user is in. */
export function audiencesOf(user: User): Expression<string> {
  return audiencesWith(membersFor(user));
}

/** Those in which they can sign. Without the permission, that is only as a manager. */
export function queuesOf(user: Actor): Expression<string> {
  return hasPermission(user, 'requests.decide')
    ? audiencesOf(user)
    : audiencesWith([direct(user.isBarredFromDeciding ? '' : user.id)]);
}
