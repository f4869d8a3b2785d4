import type { ReactNode } from 'react';

import { ListView } from '@client/ui/lists/ListView';

import { RequestFilters } from './RequestFilters';
import { RequestTable, type RequestTableProps } from './RequestTable';
import type { RequestListState } from './useRequestList';

interface RequestListProps extends Omit<RequestTableProps, 'view' | 'requests'> {
  list: RequestListState;
  empty: ReactNode;
}

export function RequestList({ list, empty, ...table }: RequestListProps): ReactNode {
  return (
    <ListView
      params={list.params}
      result={list.result}
      tools={<RequestFilters list={list} />}
      empty={empty}
    >
      {(requests) => <RequestTable {...table} view={list.view} requests={requests} />}
    </ListView>
  );
}
