import type { Permission } from '@contract/permissions';
import type { User } from '@contract/session';

export function hasPermission(user: User, permission: Permission): boolean {
  return user.permissions.includes(permission);
}

/** Nobody grants what they do not hold, or manages someone who holds more than they do. */
export function mayGrant(actor: User, { permissions }: { permissions: string[] }): boolean {
  return permissions.every((permission) => actor.permissions.includes(permission));
}
