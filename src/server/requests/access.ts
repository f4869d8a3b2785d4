import { type Expression, expressionBuilder, type SqlBool } from 'kysely';

import type { User } from '@contract/session';

import type { Tables } from '../db/tables';
import { hasPermission } from '../users/roles';

/*
 * Who may see a request and who may decide it. Each rule is a condition on the `requests` table,
 * so that lists, single reads, attachments and decisions cannot come to disagree.
 */

const where = expressionBuilder<Tables, 'requests'>();

export function filedBy(user: User): Expression<SqlBool> {
  return where('requests.authorId', '=', user.id);
}

export function visibleTo(user: User): Expression<SqlBool> {
  return where.or([filedBy(user), decidableBy(user)]);
}

/** The user may decide it now. */
export function waitingFor(user: User): Expression<SqlBool> {
  return where.and([where('requests.status', '=', 'pending'), decidableBy(user)]);
}

export function decidedBy(user: User): Expression<SqlBool> {
  const decisions = where
    .selectFrom('requestEvents')
    .select('requestEvents.requestId')
    .where('requestEvents.actorId', '=', user.id)
    .where('requestEvents.kind', 'in', ['approved', 'rejected', 'returned']);

  return where('requests.id', 'in', decisions);
}

function decidableBy(user: User): Expression<SqlBool> {
  return hasPermission(user, 'requests.decide') ? where.not(filedBy(user)) : where.lit(false);
}
