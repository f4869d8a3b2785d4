import type { ReactNode } from 'react';
import { useParams } from 'react-router-dom';

import { typesRead, useListRequestTypesQuery } from '@client/features/requests';
import { rolesRead, useListRolesQuery } from '@client/features/roles';
import { Placeholder } from '@client/ui/feedback/Placeholder';
import { ErrorPage, NotFoundPage } from '@client/ui/pages/ErrorPage';

import { TypeEditor } from './TypeEditor';

export const reads = [typesRead, rolesRead];

export default function TypeEditorPage(): ReactNode {
  const { key } = useParams<{ key?: string }>();
  const types = useListRequestTypesQuery();
  const roles = useListRolesQuery();

  if (!types.data || !roles.data) {
    const failed = [types, roles].find(({ error }) => error);

    return failed?.error ? (
      <ErrorPage error={failed.error} onRetry={failed.refetch} />
    ) : (
      <Placeholder />
    );
  }

  const type = types.data.items.find(({ definition }) => definition.key === key);

  if (key !== undefined && !type) {
    return <NotFoundPage />;
  }

  // Includes roles that have lost the permission, so that they can be removed from their steps.
  const named = type?.definition.steps.flatMap((step) => step.roles) ?? [];
  const offered = roles.data.items.filter(
    (role) => role.permissions.includes('requests.decide') || named.includes(role.key),
  );

  return <TypeEditor key={key} type={type} types={types.data.items} roles={offered} />;
}
