import type { ReactNode } from 'react';

import { useRoleOptions } from '@client/features/roles';
import { Select } from '@client/ui/forms/inputs/Select';
import type { ListParams } from '@client/ui/lists/useListParams';
import { userStates } from '@contract/users/users';

import { useText } from './texts';

export function UserFilters({ query, filter }: ListParams): ReactNode {
  const t = useText();
  const roles = useRoleOptions('all');
  const states = userStates.map((state) => ({ value: state, label: t(state) }));

  return (
    <>
      <Select
        value={query.role ?? ''}
        options={[{ value: '', label: t('anyRole') }, ...roles]}
        attributes={{ 'aria-label': t('role'), style: { maxWidth: 180 } }}
        onChange={(role) => filter({ role })}
      />
      <Select
        value={query.state ?? ''}
        options={[{ value: '', label: t('anyState') }, ...states]}
        attributes={{ 'aria-label': t('state') }}
        onChange={(state) => filter({ state })}
      />
    </>
  );
}
