import type { FieldValues } from '@contract/requests/fieldValues';
import { totalOf } from '@contract/requests/lineItems';
import {
  toSearchText,
  withPlainPunctuation,
  withUmlautsSpelledOut,
} from '@server/platform/lists/search';

import type { RequestRow } from '../tables';

/** A text's id holds its request's number, so an index of texts leads straight to requests. */
export const TEXTS_PER_REQUEST = 1_000_000;

/** The offsets of a request's texts. Comments follow in order, and a text's codes are `codes` later. */
export const offsets = { amounts: 0, words: 1, firstComment: 2, codes: 500_000 };

export const textId = (number: number, offset: number): number =>
  number * TEXTS_PER_REQUEST + offset;

/** Marks where an amount starts and ends. */
export function amountToken(decimal: string): string {
  return `=${toPlainAmount(decimal)}=`;
}

/** Without its sign and trailing zeros, so that 12.50 and -12.5 are the same. */
export function toPlainAmount(decimal: string): string {
  return decimal
    .replace(/^-/, '')
    .replace(/(\.\d*?)0*$/, '$1')
    .replace(/\.$/, '');
}

export type Searched = Pick<RequestRow, 'title' | 'description' | 'fields' | 'currency'>;

/** What was typed into a request's fields: numbers apart from words. */
export function valuesOf({ fields, currency }: Searched): { words: string[]; amounts: string[] } {
  const values = Object.values(JSON.parse(fields) as FieldValues);
  const lines = values.filter((value) => Array.isArray(value)).flat();
  const texts = values.filter((value) => typeof value === 'string');

  return {
    words: [...texts, ...lines.map(({ item }) => item)],
    amounts: [
      ...texts.filter((text) => /^-?\d+(\.\d+)?$/.test(text)),
      ...lines.flatMap((line) => [line.unitPrice, totalOf([line], currency)]),
    ],
  };
}

/** Every form under which a text is found. The first is its plain search form. */
export function searchFormsOf(text: string): string[] {
  const respelled = [text, withUmlautsSpelledOut(text)].map((each) =>
    withPlainPunctuation(toSearchText(each)),
  );

  return [...new Set([toSearchText(text), ...respelled])];
}
