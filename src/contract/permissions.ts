export const permissions = ['requests.file', 'requests.decide', 'files.upload'] as const;

export type Permission = (typeof permissions)[number];

export const builtInRoles = {
  admin: permissions,
  approver: ['requests.file', 'requests.decide', 'files.upload'],
  requester: ['requests.file', 'files.upload'],
} as const satisfies Record<string, readonly Permission[]>;

export type BuiltInRole = keyof typeof builtInRoles;
