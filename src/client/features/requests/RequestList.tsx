import type { ReactNode } from 'react';

import { Select } from '@client/ui/forms/Select';
import { ListView } from '@client/ui/lists/ListView';
import { useListParams } from '@client/ui/lists/useListParams';
import { requestStatuses, type RequestView } from '@contract/requests';

import { useListRequestsQuery } from './api';
import { RequestTable } from './RequestTable';
import { useText } from './texts';

const FILTERS = ['status'];

interface RequestListProps {
  label: string;
  view: RequestView;
  empty: ReactNode;
}

export function RequestList({ label, view, empty }: RequestListProps): ReactNode {
  const t = useText();
  const params = useListParams(FILTERS);
  const result = useListRequestsQuery({ ...params.query, view });

  const statusFilter = view !== 'pending' && (
    <Select
      value={params.query.status ?? ''}
      options={[
        { value: '', label: t('anyStatus') },
        ...requestStatuses.map((status) => ({ value: status, label: t(status) })),
      ]}
      attributes={{ 'aria-label': t('status') }}
      onChange={(status) => params.filter({ status })}
    />
  );

  return (
    <ListView params={params} result={result} tools={statusFilter} empty={empty}>
      {(requests) => <RequestTable label={label} view={view} requests={requests} />}
    </ListView>
  );
}
