import * as z from 'zod/mini';

import { parseAmount, toDecimal } from '../money';
import { asMoney } from './comparisons';
import type { Kind } from './Kind';
import { number } from './number';

const ZERO = /^0+(\.0+)?$/;

/** A plain decimal in the request's currency. */
export const money: Kind<string> = {
  ...number,
  schema: (_field, currency) =>
    z.pipe(
      z.string(),
      z.transform((input, { issues }) => {
        const reading = parseAmount(input, currency);

        if (!reading.ok && !ZERO.test(input)) {
          issues.push({ code: 'custom', input, params: { code: reading.code, ...reading.params } });
        }

        return toDecimal(reading.ok ? reading.minorUnits : 0, currency);
      }),
    ),
  comparison: asMoney,
  text: (value, formats) => formats.money(value),
};
