export { rolesFeature } from './feature';
export { useListRolesQuery } from './api';
export { usePermissionTexts } from './usePermissionTexts';
export { useRoleName, useRoleOptions } from './useRoleName';
