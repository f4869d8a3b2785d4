import Typography from '@mui/material/Typography';

import { textOf, type FormField } from '@client/ui/forms/fields';
import { parseFields } from '@client/ui/forms/parseFields';
import { rowsField } from '@client/ui/forms/rowsField';
import type { Formats } from '@client/ui/texts/useFormats';
import type { FormRow } from '@contract/forms';
import { limits } from '@contract/limits';
import { totalOf } from '@contract/requests/lineItems';
import type english from '@locales/en/console/requests/form';
import type { Translate } from '@locales/translate';

import { toPastedLines } from './pastedLines';

export interface LineContext {
  currency: string;
  t: Translate<typeof english>;
  formats: Formats;
}

function lineFields({ currency, t }: LineContext): FormField[] {
  return [
    { name: 'item', kind: 'text', label: t('item'), required: true },
    { name: 'quantity', kind: 'number', label: t('quantity'), required: true, half: true },
    {
      name: 'unitPrice',
      kind: 'money',
      label: t('unitPrice'),
      required: true,
      half: true,
      currency,
      isRate: true,
    },
  ];
}

/** The total of the lines whose numbers can be parsed so far. */
export function totalOfTyped(rows: FormRow[], context: LineContext): string {
  const priced = rows
    .map((row) => parseFields(lineFields(context), row).values)
    .map((row) => ({ quantity: textOf(row.quantity), unitPrice: textOf(row.unitPrice) }))
    .filter(({ quantity, unitPrice }) => quantity !== '' && unitPrice !== '');

  return totalOf(priced, context.currency);
}

export function lineItemsField(
  field: Omit<FormField, 'kind'>,
  rows: FormRow[],
  context: LineContext,
): FormField {
  const { currency, t, formats } = context;
  const shownTotal = (lines: FormRow[]): string =>
    formats.money(totalOfTyped(lines, context), currency);

  return rowsField(field, {
    fieldsOf: () => lineFields(context),
    nameOf: (place) => t('line', { place }),
    newRow: { quantity: '1' },
    paste: { toRows: toPastedLines, maxRows: limits.lineItems },
    addLabel: t('addLine'),
    line: '4fr 2fr 3fr',
    summaryOf: (row) => (
      <Typography component="data" variant="body2">
        {shownTotal([row])}
      </Typography>
    ),
    footer: rows.length > 0 && (
      <Typography component="data" sx={{ fontWeight: 600 }}>
        {t('total')} {shownTotal(rows)}
      </Typography>
    ),
  });
}
