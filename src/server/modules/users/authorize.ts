import type { User } from '@contract/auth/session';
import type { Permission } from '@contract/permissions';
import { mayGrant, type Role } from '@contract/users/roles';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { HttpError, invalidInput } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

import { findRole } from './roles';
import { type Account, findActiveUser, readAccount, toUser } from './users';

/**
 * Call it first in every change to users or roles. It reloads the actor, because a concurrent
 * transaction may have demoted them after the route's access check.
 */
export async function reauthorize(
  tx: ActorTransaction,
  permission: Permission,
): Promise<ActorTransaction> {
  const stillHeld = (await findActiveUser(tx.db, tx.actor.id))?.permissions ?? [];
  const permissions = tx.actor.permissions.filter((each) => stillHeld.includes(each));
  const actor: User = { ...tx.actor, permissions };

  if (!hasPermission(actor, permission)) {
    throw new HttpError('forbidden', `This needs the permission ${permission}.`);
  }

  return { ...tx, actor };
}

export function assertCanGrant(actor: User, holder: Pick<Role, 'permissions'>): void {
  if (!mayGrant(actor, holder)) {
    throw new HttpError('beyond_own_permissions', 'This involves a permission that you lack.');
  }
}

export async function readManageable(
  { db, actor }: ActorTransaction,
  id: string,
): Promise<Account> {
  const account = await readAccount(db, id);

  assertCanGrant(actor, toUser(account));

  return account;
}

export async function assertCanGrantRole(
  { db, actor }: ActorTransaction,
  key: string,
): Promise<void> {
  const role = await findRole(db, key);

  if (!role) {
    throw invalidInput([fieldError('role', 'invalid')]);
  }

  assertCanGrant(actor, role);
}

export function hasPermission(user: User, permission: Permission): boolean {
  return user.permissions.includes(permission);
}
