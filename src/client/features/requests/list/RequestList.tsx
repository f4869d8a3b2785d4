import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { Settings2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';

import { useChosenKey } from '@client/features/drafts';
import { LazyPart } from '@client/features/loading';
import { IconAction } from '@client/ui/buttons/IconAction';
import { Select } from '@client/ui/forms/inputs/Select';
import { ListView } from '@client/ui/lists/ListView';
import { requestSorts, requestStatuses } from '@contract/requests/requests';

import { useText } from '../texts';
import { RequestTable, type RequestTableProps } from './RequestTable';
import { useTypeNames } from './RequestTable';
import { MORE_FILTERS, type RequestListState } from './useRequestList';

const dialogs = {
  filters: () => import('./MoreFiltersDialog'),
  views: () => import('./ViewsDialog'),
  csv: () => import('./CsvDialog'),
};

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

function RequestFilters({ list }: { list: RequestListState }): ReactNode {
  const t = useText();
  const typeNames = useTypeNames();
  const [dialog, setDialog] = useState<keyof typeof dialogs | undefined>(
    useChosenKey() === `view:${list.view}` ? 'views' : undefined,
  );
  const { query, filter } = list.params;
  const moreCount = MORE_FILTERS.filter((name) => query[name]).length;

  return (
    <>
      <Select
        value={query.type ?? ''}
        options={[
          { value: '', label: t('anyType') },
          ...[...typeNames].map(([value, label]) => ({ value, label })),
        ]}
        attributes={{ 'aria-label': t('type') }}
        onChange={(type) => filter({ type })}
      />

      {list.view !== 'pending' && (
        <Select
          value={query.status ?? ''}
          options={[
            { value: '', label: t('anyStatus') },
            ...requestStatuses.map((status) => ({ value: status, label: t(status) })),
          ]}
          attributes={{ 'aria-label': t('status') }}
          onChange={(status) => filter({ status })}
        />
      )}

      <Select
        value={query.sort ?? 'newest'}
        options={requestSorts.map((sort) => ({ value: sort, label: t(sort) }))}
        attributes={{ 'aria-label': t('sort') }}
        onChange={(sort) => filter({ sort })}
      />

      <Button
        variant="text"
        size="small"
        color={moreCount > 0 ? 'primary' : 'inherit'}
        onClick={() => setDialog('filters')}
      >
        {moreCount > 0 ? t('moreFiltersSet', { count: moreCount }) : t('moreFilters')}
      </Button>
      <Button variant="text" size="small" onClick={() => setDialog('views')}>
        {t('views')}
      </Button>
      {dialog && (
        <LazyPart
          key={dialog}
          load={dialogs[dialog]}
          props={{ list, onClose: () => setDialog(undefined) }}
        />
      )}

      {/* Not a lazy chunk: arriving late, it would wrap the toolbar and push the rows down. */}
      <Box sx={{ display: 'flex', alignItems: 'center', ml: { lg: 'auto' } }}>
        <Button variant="text" size="small" href={list.exportUrl('xlsx')} download>
          {t('exportWorkbook')}
        </Button>
        <Button variant="text" size="small" href={list.exportUrl('csv')} download>
          {t('export')}
        </Button>
        <IconAction icon={Settings2} label={t('csvOptions')} onClick={() => setDialog('csv')} />
      </Box>
    </>
  );
}
