import * as z from 'zod/mini';

import { limits } from '../../limits';
import { asNumber } from './comparisons';
import { isString, type Kind } from './Kind';

const PLAIN_NUMBER = new RegExp(`^-?\\d{1,15}(\\.\\d{1,${limits.numberDecimals}})?$`);

export const numberSchema = z.string().check(
  z.minLength(1, { abort: true }),
  z.refine((text) => PLAIN_NUMBER.test(text), {
    params: { code: 'invalid_number', limit: limits.numberDecimals },
    abort: true,
  }),
);

/** A plain decimal. */
export const number: Kind<string> = {
  isValue: isString,
  schema: () => numberSchema,
  comparison: asNumber,
  comparedValue: (value) => value,
  text: (value, formats) => formats.decimal(value),
  cell: (value) => ({ figure: value }),
  searchTerms: (value) => ({ amounts: [value], figures: [value] }),
};
