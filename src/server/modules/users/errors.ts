export const errorStatuses = {
  beyond_own_permissions: 403,
  role_built_in: 409,
  role_changed: 409,
  role_has_users: 409,
} as const;

declare module '@contract/http/errors' {
  interface ErrorCodes {
    users: keyof typeof errorStatuses;
  }
}
