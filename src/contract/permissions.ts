export const permissions = [
  'requests.file',
  'requests.decide',
  /** See every request, hand any step to someone else, and decide one that is stuck. */
  'requests.oversee',
  'files.upload',
  'types.manage',
  'users.manage',
  'roles.manage',
  'audit.read',
  'settings.manage',
] as const;

export type Permission = (typeof permissions)[number];

export const builtInRoles = {
  admin: permissions,
  approver: ['requests.file', 'requests.decide', 'files.upload'],
  requester: ['requests.file', 'files.upload'],
} as const satisfies Record<string, readonly Permission[]>;

export type BuiltInRole = keyof typeof builtInRoles;

export function isBuiltInRole(key: string): key is BuiltInRole {
  return Object.hasOwn(builtInRoles, key);
}
