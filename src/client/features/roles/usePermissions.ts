import { permissions } from '@contract/permissions';

import { useListRolesQuery } from './api';

/** The admin role has every permission, those of extensions included. */
export function usePermissions(): readonly string[] {
  const { data } = useListRolesQuery(undefined, { refetchOnMountOrArgChange: false });

  return data?.items.find(({ key }) => key === 'admin')?.permissions ?? permissions;
}
