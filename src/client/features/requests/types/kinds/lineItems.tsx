import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

import { Panel } from '@client/ui/display/Panel';
import { Section } from '@client/ui/display/Section';
import { type FormField, rowsOf, textOf } from '@client/ui/forms/fields';
import { parseFields } from '@client/ui/forms/parseFields';
import { formatUnambiguous } from '@client/ui/forms/parsing/parseNumber';
import { rowsField, toRows } from '@client/ui/forms/rowsField';
import { type Column, DataTable } from '@client/ui/lists/DataTable';
import { currentFormats, useFormats } from '@client/ui/texts/useFormats';
import type { FormRow, FormValues } from '@contract/forms';
import { limits } from '@contract/limits';
import type { LineItem } from '@contract/requests/fieldValues';
import { totalOf } from '@contract/requests/lineItems';

import type { KindUi } from './KindUi';
import { toPastedLines } from './pastedLines';
import { t, useText } from './texts';

function lineFields(currency: string): FormField[] {
  const figure = { required: true, half: true };

  return [
    { name: 'item', kind: 'text', label: t('item'), required: true },
    { ...figure, name: 'quantity', kind: 'number', label: t('quantity') },
    { ...figure, name: 'unitPrice', kind: 'money', label: t('unitPrice'), currency, isRate: true },
  ];
}

function toLine({ item, quantity, unitPrice }: FormValues): LineItem {
  return { item: textOf(item), quantity: textOf(quantity), unitPrice: textOf(unitPrice) };
}

/** The total of the lines whose numbers can be parsed so far. */
function totalOfTyped(rows: FormRow[], currency: string): string {
  const priced = rows
    .map((row) => toLine(parseFields(lineFields(currency), row).values))
    .filter(({ quantity, unitPrice }) => quantity !== '' && unitPrice !== '');

  return totalOf(priced, currency);
}

export const lineItems: KindUi<LineItem[]> = {
  input(labelled, { typed, currency }) {
    const rows = rowsOf(typed);
    const total = (some: FormRow[]): string =>
      currentFormats().money(totalOfTyped(some, currency), currency);

    return rowsField(labelled, {
      fieldsOf: () => lineFields(currency),
      nameOf: (place) => t('line', { place }),
      newRow: { quantity: '1' },
      paste: { toRows: toPastedLines, maxRows: limits.lineItems },
      addLabel: t('addLine'),
      line: '4fr 2fr 3fr',
      summaryOf: (row) => (
        <Typography component="data" variant="body2">
          {total([row])}
        </Typography>
      ),
      footer: rows.length > 0 && (
        <Typography component="data" sx={{ fontWeight: 600 }}>
          {t('total', { amount: total(rows) })}
        </Typography>
      ),
    });
  },
  toValue: (parsed) => (rowsOf(parsed).length > 0 ? rowsOf(parsed).map(toLine) : undefined),
  toTyped: (lines) =>
    toRows(
      lines.map(({ item, quantity, unitPrice }) => ({
        item,
        quantity: formatUnambiguous(quantity),
        unitPrice: formatUnambiguous(unitPrice),
      })),
    ),
  canShow: (typed) => Array.isArray(typed),
  // Tab-separated, so that they can be pasted into a spreadsheet.
  leftover: (typed) =>
    rowsOf(typed)
      .map((row) => Object.values(toLine(row)).join('\t'))
      .join('\n'),
  amount: (typed, currency) =>
    rowsOf(typed).length > 0 ? totalOfTyped(rowsOf(typed), currency) : undefined,
  section: (label, lines, currency) => (
    <LineItemTable label={label} lines={lines} currency={currency} />
  ),
  operand: 'number',
};

interface LineItemTableProps {
  label: string;
  lines: LineItem[];
  currency: string;
}

function LineItemTable({ label, lines, currency }: LineItemTableProps): ReactNode {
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
