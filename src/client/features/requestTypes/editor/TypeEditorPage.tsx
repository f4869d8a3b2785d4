import type { ReactNode } from 'react';
import { useParams } from 'react-router-dom';

import { FailurePage } from '@client/ui/FailurePage';
import { Placeholder } from '@client/ui/lists/Placeholder';
import { NotFoundPage } from '@client/ui/NotFoundPage';

import { useListRequestTypesQuery } from '../api';
import { useListDecidingRolesQuery } from './api';
import { TypeEditor } from './TypeEditor';

export default function TypeEditorPage(): ReactNode {
  const { key } = useParams<{ key?: string }>();
  const types = useListRequestTypesQuery();
  const roles = useListDecidingRolesQuery();

  if (!types.data || !roles.data) {
    const failed = [types, roles].find(({ error }) => error);

    return failed?.error ? (
      <FailurePage failure={failed.error} onRetry={failed.refetch} />
    ) : (
      <Placeholder />
    );
  }

  const type = types.data.items.find(({ definition }) => definition.key === key);

  if (key !== undefined && !type) {
    return <NotFoundPage />;
  }

  return <TypeEditor key={key} type={type} types={types.data.items} roles={roles.data} />;
}
