export { rolesFeature } from './feature';
export { rolesRead, useListRolesQuery } from './api';
export { useRoleName, useRoleOptions } from './useRoles';
