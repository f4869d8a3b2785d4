import { expressionBuilder, sql, type Expression, type RawBuilder, type SqlBool } from 'kysely';

import type { User } from '@contract/auth/session';
import { hasPermission, isAllowedTo } from '@server/modules/users';
import type { Tables } from '@server/platform/db/tables';
import type { Actor } from '@server/platform/transaction';

import { recipientSetsOf, membersFor, approverSetsOf } from './recipients';
import { DIRECT } from './rules/step';

/*
 * Who may see a request and whom it waits for, as conditions on the `requests` table. They join the
 * current users and groups, so a deactivation or a new role applies at once.
 */

const where = expressionBuilder<Tables, 'requests' | 'users'>();

export function filedBy(user: User): Expression<SqlBool> {
  return where('requests.authorId', '=', user.id);
}

export function visibleTo(user: Actor): Expression<SqlBool> {
  if (hasPermission(user, 'requests.oversee')) {
    return where.lit(true);
  }

  const isTypeReader = sql<SqlBool>`requests.type in (
    select type from type_readers
    where member in ${membersFor(user)}
      and (is_approved_only = 0 or requests.status in ('approved', 'cancelled')))`;

  return where.or([concerns(user), isTypeReader, ...(user.standsInFor ?? []).map(isTurnOf)]);
}

/** They wrote it, its steps name them, or they are in its timeline. */
export function concerns(user: User): Expression<SqlBool> {
  const involvement = where
    .selectFrom('requestEvents')
    .select('requestEvents.id')
    .whereRef('requestEvents.requestId', '=', 'requests.id')
    .where((event) =>
      event.or([
        event('requestEvents.actorId', '=', user.id).and('requestEvents.isGuest', '=', 0),
        event('requestEvents.assigneeId', '=', user.id),
        event('requestEvents.forId', '=', user.id),
      ]),
    );

  return where.or([
    filedBy(user),
    where('requests.readersId', 'in', recipientSetsOf(user)),
    where.exists(involvement),
  ]);
}

/** The user can decide the current step, also as a delegate, or it is stuck and they are an overseer. */
export function waitingFor(user: Actor): Expression<SqlBool> {
  const { standsInFor = [] } = user;
  const isOverseer = hasPermission(user, 'requests.oversee');

  if (standsInFor.length === 0 && !isOverseer) {
    return isTurnOf(user);
  }

  // Listing the queues first lets the index skip everybody else's requests.
  return where.and([
    where('requests.queueId', 'in', queuesSeenBy(user)),
    where.or([
      isTurnOf(user),
      where.and([
        where.or(standsInFor.map(isTurnOf)),
        isNotAuthorOrPastApprover(where.val(user.id)),
      ]),
      ...(isOverseer ? [isStuck()] : []),
    ]),
  ]);
}

/** A subquery for the queues in which requests can wait for the user. */
export function queuesSeenBy(user: Actor): Expression<string> {
  const queues = [user, ...(user.standsInFor ?? [])].map(
    (each) => sql`select audience_id from ${approverSetsOf(each)} as queues`,
  );

  if (hasPermission(user, 'requests.oversee')) {
    queues.push(sql`select queue_id from requests where was_stuck = 1`);
  }

  return sql`(${sql.join(queues, sql` union all `)})`;
}

export function isTurnOf(user: Actor): Expression<SqlBool> {
  return where.and([
    where('requests.queueId', 'in', approverSetsOf(user)),
    isNotAuthorOrPastApprover(where.val(user.id)),
  ]);
}

export function isStuck(): Expression<SqlBool> {
  return sql`(requests.was_stuck = 1 and ${lacksApprovers()})`;
}

/** Too few can decide the current step, with `withoutId` left out. It is slower than `isStuck`. */
export function lacksApprovers(withoutId = ''): Expression<SqlBool> {
  const approvers = selectApprovers(sql``, sql`users.id != ${withoutId}`);

  return sql`(case
    when requests.queue_id is null then false
    when requests.needed = 1 then not exists (${sql.join(approvers, sql` union all `)})
    else (select count(*) from (${sql.join(approvers, sql` union `)}) as approvers) < requests.needed
    end)`;
}

/**
 * Those who can decide the current step, as one query for each kind of member, since each has its own
 * index. SQLite never reorders a cross join.
 */
export function selectApprovers(
  from: RawBuilder<unknown>,
  condition: Expression<unknown>,
): RawBuilder<unknown>[] {
  const mayDecide = isAllowedTo('requests.decide');
  const kinds = [
    sql`users where users.role = named.member and ${mayDecide}`,
    sql`users where users.id = named.member and ${mayDecide}`,
    sql`group_members cross join users
      where group_members.group_id = named.member and users.id = group_members.user_id and ${mayDecide}`,
    sql`users where named.member like ${sql.lit(`${DIRECT}%`)}
      and users.id = substr(named.member, ${sql.lit(DIRECT.length + 1)}) and users.deactivated_at is null`,
  ];

  return kinds.map(
    (kind) => sql`
      select users.id, users.name, users.search_text
      from ${from} audience_members as named cross join ${kind}
        and named.audience_id = requests.queue_id
        and ${isNotAuthorOrPastApprover(where.ref('users.id'))} and ${condition}`,
  );
}

/** On `requests` and `users`: the user could decide the current step, if it were given to them. */
export function canDecide(): Expression<SqlBool> {
  return where.and([
    isAllowedTo('requests.decide'),
    isNotAuthorOrPastApprover(where.ref('users.id')),
  ]);
}

/** They neither wrote it nor have decided it in this round. */
export function isNotAuthorOrPastApprover(userId: Expression<string>): Expression<SqlBool> {
  const signature = where
    .selectFrom('requestDeciders as signature')
    .select('signature.userId')
    .whereRef('signature.requestId', '=', 'requests.id')
    .whereRef('signature.round', '=', 'requests.round')
    .where('signature.userId', '=', userId);

  return where.and([where('requests.authorId', '!=', userId), where.not(where.exists(signature))]);
}
