export { rolesFeature } from './feature';
export { useListRolesQuery } from './api';
export { useRoleName, useRoleOptions } from './useRoles';
