import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useRead } from 'countersign/extension/client';
import {
  type Column,
  DataTable,
  ErrorCallout,
  Page,
  Panel,
  Placeholder,
  useFormats,
} from 'countersign/extension/ui';
import { type ReactNode, useState } from 'react';

import { type Budget, managedListSchema } from '../contract';
import { BudgetDialog } from './BudgetDialog';
import { DeleteDialog } from './DeleteDialog';
import { useText } from './texts';

export default function BudgetsPage(): ReactNode {
  const t = useText();
  const { money, date } = useFormats();
  const { data, error, refetch } = useRead({ path: '/api/budgets', schema: managedListSchema });
  const [task, setTask] = useState<{ kind: 'edit' | 'delete'; id?: string }>();

  // Looked up at each render, so that an open form merges in a newer version.
  const chosen = data?.items.find(({ id }) => id === task?.id);
  const close = (): void => setTask(undefined);

  const columns: Column<Budget>[] = [
    { id: 'group', header: t('group'), cell: (row) => row.groupName, isMain: true },
    {
      id: 'period',
      header: t('period'),
      cell: (row) => `${date(row.startsOn)} – ${date(row.endsOn)}`,
    },
    { id: 'onOverrun', header: t('onOverrun'), cell: (row) => t(row.onOverrun), isMinor: true },
    {
      id: 'amount',
      header: t('amount'),
      cell: (row) => money(row.amount, row.currency),
      align: 'right',
      isMinor: true,
    },
    { id: 'left', header: t('left'), cell: (row) => money(row.left, row.currency), align: 'right' },
    {
      id: 'actions',
      header: t('actions'),
      align: 'right',
      cell: ({ id }) =>
        (['edit', 'delete'] as const).map((kind) => (
          <Button key={kind} size="small" variant="text" onClick={() => setTask({ kind, id })}>
            {t(kind)}
          </Button>
        )),
    },
  ];

  const add = Boolean(data?.groups.length) && (
    <Button variant="contained" color="primary" onClick={() => setTask({ kind: 'edit' })}>
      {t('newBudget')}
    </Button>
  );

  return (
    <Page heading={t('title')} subheading={t('subheading')} actions={add}>
      {!data && (error ? <ErrorCallout error={error} onRetry={refetch} /> : <Placeholder />)}
      {data?.items.length === 0 && (
        <Typography color="textSecondary">
          {t(data.groups.length > 0 ? 'none' : 'noGroups')}
        </Typography>
      )}
      {data && data.items.length > 0 && (
        <Panel>
          <DataTable label={t('title')} columns={columns} rows={data.items} />
        </Panel>
      )}
      {data && task?.kind === 'edit' && (
        <BudgetDialog budget={chosen} groups={data.groups} onClose={close} />
      )}
      {chosen && task?.kind === 'delete' && <DeleteDialog budget={chosen} onClose={close} />}
    </Page>
  );
}
