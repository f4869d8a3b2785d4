import * as z from 'zod/mini';

import { isolate } from '@locales/bidi';

import { titleSchema } from '../../http/textInputs';
import { limits } from '../../limits';
import type { LineItem } from '../fieldValues';
import { totalOf } from '../lineItems';
import { asMoney, isDecimal } from './comparisons';
import type { Kind } from './Kind';
import { numberSchema } from './number';

const lineSchema = z.object({
  item: titleSchema,
  quantity: numberSchema.check(
    z.refine((text) => Number(text) > 0, { params: { code: 'invalid_amount' } }),
  ),
  /** Below zero for a discount. */
  unitPrice: numberSchema,
});

/** A type has at most one such field. In a condition, the lines stand for their total. */
export const lineItems: Kind<LineItem[]> = {
  isValue: (value): value is LineItem[] => Array.isArray(value),
  isEmpty: (lines) => lines.length === 0,
  schema: () => z.array(lineSchema).check(z.maxLength(limits.lineItems)),
  *definitionIssues({ kind }, { hasAmount }, earlier) {
    if (!hasAmount) {
      yield ['kind', 'needs_amount'];
    }

    if (earlier.some((field) => field.kind === kind)) {
      yield ['kind', 'too_many', { limit: 1 }];
    }
  },
  comparison: asMoney,
  comparedValue: (lines, currency) =>
    lines.every(({ quantity, unitPrice }) => isDecimal(quantity) && isDecimal(unitPrice))
      ? totalOf(lines, currency)
      : '',
  text: (lines, { decimal, money }) =>
    lines
      .map((line) => `${isolate(line.item)}: ${decimal(line.quantity)} × ${money(line.unitPrice)}`)
      .join('\n'),
  cell: (lines) =>
    lines.map((line) => `${line.item}: ${line.quantity} × ${line.unitPrice}`).join('\n'),
  searchTerms: (lines, currency) => ({
    words: lines.map(({ item }) => item),
    amounts: lines.flatMap((line) => [line.unitPrice, totalOf([line], currency)]),
  }),
  lines: (lines) => lines,
};
