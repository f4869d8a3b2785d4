import { type Expression, expressionBuilder, type SqlBool } from 'kysely';

import type { User } from '@contract/auth/session';
import { hasPermission, isAllowedTo } from '@server/modules/users';
import type { Tables } from '@server/platform/db/tables';

import { audiencesOf } from './audiences';

/*
 * Who may see a request and whom it waits for, as conditions on the `requests` table. They join the
 * current user rows, so a deactivation or a new role applies at once.
 */

const where = expressionBuilder<Tables, 'requests' | 'users'>();

export function filedBy(user: User): Expression<SqlBool> {
  return where('requests.authorId', '=', user.id);
}

export function visibleTo(user: User): Expression<SqlBool> {
  if (hasPermission(user, 'requests.oversee')) {
    return where.lit(true);
  }

  const involvement = where
    .selectFrom('requestEvents')
    .select('requestEvents.id')
    .whereRef('requestEvents.requestId', '=', 'requests.id')
    .where((event) =>
      event('requestEvents.actorId', '=', user.id).or('requestEvents.assigneeId', '=', user.id),
    );

  return where.or([
    filedBy(user),
    where('requests.readersId', 'in', audiencesOf(user)),
    where.exists(involvement),
  ]);
}

/** The user can decide the current step, or the request is stuck and they are an overseer. */
export function waitingFor(user: User): Expression<SqlBool> {
  const isTheirTurn = hasPermission(user, 'requests.decide')
    ? where.and([
        where('requests.queueId', 'in', audiencesOf(user)),
        isNotAuthorOrSigner(where.val(user.id)),
      ])
    : where.lit(false);

  return hasPermission(user, 'requests.oversee')
    ? where.and([isPending(), where.or([isTheirTurn, isStuck()])])
    : isTheirTurn;
}

export function isStuck(): Expression<SqlBool> {
  return where.and([isPending(), hasNoSigner()]);
}

export function hasNoSigner(): Expression<SqlBool> {
  const signers = where
    .selectFrom(['audienceMembers', 'users'])
    .select('users.id')
    .where(isNamedSigner());

  return where.not(where.exists(signers));
}

/** On `requests`, `audienceMembers` and `users`: the current step names a user who can sign it. */
export function isNamedSigner(): Expression<SqlBool> {
  const member = expressionBuilder<Tables, 'audienceMembers'>().ref('audienceMembers.member');
  const audienceId = expressionBuilder<Tables, 'audienceMembers'>().ref(
    'audienceMembers.audienceId',
  );

  return where.and([
    where('requests.queueId', '=', audienceId),
    where('users.role', '=', member).or('users.id', '=', member),
    canSign(),
  ]);
}

/** On `requests` and `users`: the user could sign the current step, if it were given to them. */
export function canSign(): Expression<SqlBool> {
  return where.and([isAllowedTo('requests.decide'), isNotAuthorOrSigner(where.ref('users.id'))]);
}

function isPending(): Expression<SqlBool> {
  return where('requests.status', '=', 'pending');
}

/** They neither wrote it nor have signed it in this round. */
function isNotAuthorOrSigner(userId: Expression<string>): Expression<SqlBool> {
  const signature = where
    .selectFrom('requestDeciders as signature')
    .select('signature.userId')
    .whereRef('signature.requestId', '=', 'requests.id')
    .whereRef('signature.round', '=', 'requests.round')
    .where('signature.userId', '=', userId);

  return where.and([where('requests.authorId', '!=', userId), where.not(where.exists(signature))]);
}
