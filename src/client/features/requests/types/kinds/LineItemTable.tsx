import type { ReactNode } from 'react';

import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { DataTable, type Column } from '@client/ui/lists/DataTable';
import { useFormats } from '@client/ui/texts/useFormats';
import type { LineItem } from '@contract/requests/fieldValues';
import { totalOf } from '@contract/requests/lineItems';

import { useText } from './texts';

interface LineItemTableProps {
  label: string;
  lines: LineItem[];
  currency: string;
}

export function LineItemTable({ label, lines, currency }: LineItemTableProps): ReactNode {
  const t = useText();
  const formats = useFormats();
  const total = (some: LineItem[]): string => formats.money(totalOf(some, currency), currency);

  const columns: Column<LineItem>[] = [
    { id: 'item', header: t('item'), isMain: true, cell: ({ item }) => item },
    {
      id: 'quantity',
      header: t('quantity'),
      align: 'right',
      cell: ({ quantity }) => `${formats.decimal(quantity)} ×`,
    },
    {
      id: 'unitPrice',
      header: t('unitPrice'),
      align: 'right',
      cell: ({ unitPrice }) => formats.money(unitPrice, currency),
    },
    { id: 'total', header: t('lineTotal'), align: 'right', cell: (line) => <b>{total([line])}</b> },
  ];

  return (
    <Section
      heading={label}
      action={<data value={totalOf(lines, currency)}>{t('total', { amount: total(lines) })}</data>}
    >
      <Panel>
        <DataTable
          label={label}
          columns={columns}
          rows={lines.map((line, index) => ({ ...line, id: String(index) }))}
        />
      </Panel>
    </Section>
  );
}
