import { useSelector } from 'react-redux';

import { selectUser } from '@client/features/session';
import type { ChoiceOption } from '@client/ui/forms/fields';
import { defineTexts } from '@client/ui/texts/defineTexts';
import { isBuiltInRole, permissions } from '@contract/permissions';
import { mayGrant } from '@contract/users/roles';
import english from '@locales/en/shared/roles';

import { useListRolesQuery } from './api';

const { useText } = defineTexts('shared/roles', english);

/** Maps a role's key to its name. Built-in roles are translated; deleted ones show their key. */
export function useRoleName(): (key: string) => string {
  const t = useText();
  const roles = useListRolesQuery().data?.items ?? [];

  return (key) =>
    isBuiltInRole(key) ? t(key) : (roles.find((role) => role.key === key)?.name ?? key);
}

export function useRoleOptions(which: 'all' | 'grantable'): ChoiceOption[] {
  const user = useSelector(selectUser);
  const nameOf = useRoleName();
  const roles = useListRolesQuery().data?.items ?? [];

  return roles
    .filter((role) => which === 'all' || (user && mayGrant(user, role)))
    .map(({ key }) => ({ value: key, label: nameOf(key) }));
}

/** The admin role has every permission, those of extensions included. */
export function usePermissions(): readonly string[] {
  const { data } = useListRolesQuery(undefined, { refetchOnMountOrArgChange: false });

  return data?.items.find(({ key }) => key === 'admin')?.permissions ?? permissions;
}
