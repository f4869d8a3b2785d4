import { permissions } from '@contract/permissions';

import { useText } from './texts';

/** One that only a newer server knows is named by its key. */
export function usePermissionName(): (key: string) => string {
  const t = useText();

  return (key) => {
    const permission = permissions.find((known) => known === key);

    return permission ? t(permission) : key;
  };
}
