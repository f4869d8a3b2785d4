import type { User } from '@contract/auth/session';
import type { Permission } from '@contract/permissions';
import { mayGrant, type Role } from '@contract/users/roles';
import { hasWayIn, isKnownTo } from '@server/modules/auth/identities/identities';
import { STRAPI_PROVIDER } from '@server/modules/auth/strapi/identity';
import { publish } from '@server/modules/notifications/live/publish';
import type { Change, Work } from '@server/platform/Change';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput, HttpError } from '@server/platform/errors/HttpError';

import { hasPermission } from './hasPermission';
import { isAllowedTo } from './people';
import { findRole } from './roles';
import { type Account, findActiveUser, readAccount, toUser } from './users';

/**
 * Begins every change to users or roles. The actor is read again, since the change before may have
 * demoted them after the guard let them in.
 */
export async function administer(change: Change, permission: Permission): Promise<Change> {
  const stillHeld = (await findActiveUser(change.db, change.actor.id))?.permissions ?? [];
  const permissions = change.actor.permissions.filter((each) => stillHeld.includes(each));
  const actor: User = { ...change.actor, permissions };

  if (!hasPermission(actor, permission)) {
    throw new HttpError('forbidden', `This needs the permission ${permission}.`);
  }

  return { ...change, actor };
}

export function assertCanGrant(actor: User, holder: Pick<Role, 'permissions'>): void {
  if (!mayGrant(actor, holder)) {
    throw new HttpError('beyond_own_permissions', 'This involves a permission that you lack.');
  }
}

export async function readManageable({ db, actor }: Change, id: string): Promise<Account> {
  const account = await readAccount(db, id);

  assertCanGrant(actor, toUser(account));

  return account;
}

export async function assertCanGrantRole({ db, actor }: Change, key: string): Promise<void> {
  const role = await findRole(db, key);

  if (!role) {
    throw invalidInput([fieldError('role', 'invalid')]);
  }

  assertCanGrant(actor, role);
}

/** An open invitation is no admin yet. */
export async function isLastAdmin({ db, isKeptByStrapi }: Work, userId: string): Promise<boolean> {
  const admins = await db
    .selectFrom('users')
    .select('id')
    .where('role', '=', 'admin')
    .where('deactivatedAt', 'is', null)
    .where(isKeptByStrapi ? isKnownTo(STRAPI_PROVIDER) : hasWayIn)
    .limit(2)
    .execute();

  return admins.length === 1 && admins[0]?.id === userId;
}

/** Call it before someone loses their role or their account. */
export async function assertNotLastAdmin(work: Work, userId: string): Promise<void> {
  if (await isLastAdmin(work, userId)) {
    throw new HttpError('last_admin', 'This is the last admin who can sign in.');
  }
}

/** Refreshes the list of users wherever it is open. */
export async function announceUsers(work: Work): Promise<void> {
  const managers = await work.db
    .selectFrom('users')
    .select('id')
    .where(isAllowedTo('users.manage'))
    .execute();

  publish(work, { event: { type: 'users' }, to: managers.map(({ id }) => id) });
}
