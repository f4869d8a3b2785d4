import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { type ReactNode, useState } from 'react';

import { useRoleName } from '@client/features/roles';
import { Badge } from '@client/ui/display/Badge';
import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { UserText } from '@client/ui/display/UserText';
import { Select } from '@client/ui/forms/inputs/Select';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import {
  type ColumnMapping,
  type ColumnUse,
  columnUses,
  type ImportColumn,
  type ImportedUser,
  type ImportError,
  type ImportReport,
  singleUses,
} from '@contract/admin/userImport';
import importErrors from '@locales/en/shared/importErrors';

import { useText } from './texts';

const MAX_ROWS = 100;

export function ImportPreview({
  report: { users, problems, notes, existing },
  children,
}: {
  report: ImportReport;
  /** Shown between the problems and the notes. */
  children: ReactNode;
}): ReactNode {
  const t = useText();
  const roleName = useRoleName();
  const hasAccount = new Set(existing);

  const describe = ({ code, params, message }: ImportError): string =>
    code in importErrors ? t(code as keyof typeof importErrors, params) : message;

  const columnsFor = (header: string): Column<ImportError>[] => [
    { id: 'line', header: t('line'), cell: ({ line }) => line },
    { id: 'problem', header, isMain: true, cell: describe },
  ];

  const userColumns: Column<ImportedUser>[] = [
    { id: 'name', header: t('name'), isMain: true, cell: (user) => <Person user={user} /> },
    { id: 'email', header: t('email'), cell: ({ email }) => email },
    { id: 'role', header: t('role'), cell: ({ role }) => roleName(role) },
    {
      id: 'account',
      header: t('account'),
      cell: ({ email }) =>
        hasAccount.has(email) ? (
          <Badge tone="neutral">{t('exists')}</Badge>
        ) : (
          <Badge tone="success">{t('new')}</Badge>
        ),
    },
  ];

  return (
    <>
      <FirstRows heading={t('problems')} columns={columnsFor(t('problem'))} rows={problems} />
      {children}
      <FirstRows heading={t('notes')} columns={columnsFor(t('note'))} rows={notes} />
      <FirstRows heading={t('users')} columns={userColumns} rows={users} />
    </>
  );
}

function Person({ user: { name, manager, groups } }: { user: ImportedUser }): ReactNode {
  const t = useText();
  const details = [
    manager && t('reportsTo', { manager }),
    groups && t('inGroups', { groups: groups.join(', ') }),
  ];

  return (
    <>
      <UserText>{name}</UserText>
      {details.map(
        (detail) =>
          detail && (
            <Typography key={detail} variant="caption" component="div" color="textSecondary">
              {detail}
            </Typography>
          ),
      )}
    </>
  );
}

function FirstRows<Row extends object>({
  heading,
  columns,
  rows,
}: {
  heading: string;
  columns: Column<Row>[];
  rows: Row[];
}): ReactNode {
  const t = useText();
  const [limit, setLimit] = useState(MAX_ROWS);
  const shown = rows.slice(0, limit).map((row, index) => ({ ...row, id: String(index) }));

  return (
    rows.length > 0 && (
      <Section heading={heading}>
        <Panel sx={{ overflowX: 'auto' }}>
          <DataTable label={heading} columns={columns} rows={shown} />
        </Panel>
        {rows.length > limit && (
          <Button
            variant="text"
            sx={{ alignSelf: 'start' }}
            onClick={() => setLimit(limit + 10 * MAX_ROWS)}
          >
            {t('more', { count: rows.length - limit })}
          </Button>
        )}
      </Section>
    )
  );
}

interface ColumnTableProps {
  columns: ImportColumn[];
  mapping: ColumnMapping;
  onChange: (mapping: ColumnMapping) => void;
}

/** Shows what each column is read as, and lets the admin change it. */
export function ColumnTable({ columns, mapping, onChange }: ColumnTableProps): ReactNode {
  const t = useText();
  const options = columnUses.map((use) => ({ value: use, label: t(`use.${use}`) }));
  const nameOf = ({ heading, number }: ImportColumn): string =>
    heading || t('columnNumber', { number });

  function choose(number: number, use: ColumnUse): void {
    const others = Object.entries(mapping).filter(
      ([, each]) => each !== use || !singleUses.includes(use),
    );

    onChange({ ...Object.fromEntries(others), [number]: use });
  }

  const tableColumns: Column<ImportColumn>[] = [
    {
      id: 'heading',
      header: t('column'),
      isMain: true,
      cell: (column) => (
        <>
          <UserText>{nameOf(column)}</UserText>{' '}
          <Typography component="span" variant="body2" color="textSecondary" sx={{ ml: 1 }}>
            <UserText>{column.example}</UserText>
          </Typography>
        </>
      ),
    },
    {
      id: 'use',
      header: t('readAs'),
      cell: (column) => (
        <Select
          value={mapping[column.number] ?? column.use}
          options={options}
          attributes={{ 'aria-label': t('readColumnAs', { column: nameOf(column) }) }}
          onChange={(use) => choose(column.number, use as ColumnUse)}
        />
      ),
    },
  ];

  return (
    <Section heading={t('columns')}>
      <Panel sx={{ maxHeight: 420, overflow: 'auto', '&& select': { minWidth: 180 } }}>
        <DataTable
          label={t('columns')}
          columns={tableColumns}
          rows={columns.map((column) => ({ ...column, id: String(column.number) }))}
        />
      </Panel>
    </Section>
  );
}
