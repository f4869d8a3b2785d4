/** In the order of the roles page. Each one's module declares which built-in roles have it. */
export const permissions = [
  'requests.file',
  'requests.decide',
  /** See every request, reassign any step, and decide a stuck request. */
  'requests.oversee',
  'files.upload',
  'types.manage',
  'users.manage',
  'roles.manage',
  'audit.read',
  'settings.manage',
] as const;

export type Permission = (typeof permissions)[number];

export const builtInRoles = ['admin', 'approver', 'requester'] as const;

export type BuiltInRole = (typeof builtInRoles)[number];

export function isBuiltInRole(key: string): key is BuiltInRole {
  return (builtInRoles as readonly string[]).includes(key);
}
