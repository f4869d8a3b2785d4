import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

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
  singleUses,
} from '@contract/admin/userImport';

import { useText } from './texts';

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
