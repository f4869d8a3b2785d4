import { type Expression, expressionBuilder } from 'kysely';

import type { User } from '@contract/auth/session';
import { digest } from '@server/platform/crypto/tokens';
import type { Database, Tables } from '@server/platform/db/tables';

import type { Step } from './rules/approval';

/*
 * An audience is a set of roles and people, stored once however many requests share it. A site has
 * few of them, so a user's pending requests are a few range scans of one index.
 */

const ID_LENGTH = 22;

/** Returns the id of the audience of all the steps' roles and people. */
export async function saveAudience(db: Database, steps: Step[]): Promise<string> {
  const members = [...new Set(steps.flatMap(({ roles, userIds }) => [...roles, ...userIds]))];
  const audienceId = digest(JSON.stringify(members.sort())).slice(0, ID_LENGTH);

  await db
    .insertInto('audienceMembers')
    .values(members.map((member) => ({ audienceId, member })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();

  return audienceId;
}

/** A subquery for the ids of the audiences that the user is in. */
export function audiencesOf(user: User): Expression<string> {
  return expressionBuilder<Tables>()
    .selectFrom('audienceMembers')
    .select('audienceMembers.audienceId')
    .where('audienceMembers.member', 'in', [user.role, user.id])
    .$asScalar();
}
