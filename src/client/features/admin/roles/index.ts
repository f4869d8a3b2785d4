export { useListRolesQuery } from './api';
export { usePermissionName } from './usePermissionName';
export { useRoleName, useRoleOptions } from './useRoleName';
