import type { AliasedExpression, ExpressionBuilder } from 'kysely';

import type { FieldValues } from '@contract/requests/fieldValues';
import { searchTermsOf } from '@contract/requests/kinds/registry';
import type { Tables } from '@server/platform/db/tables';
import {
  toSearchText,
  withPlainPunctuation,
  withUmlautsSpelledOut,
} from '@server/platform/lists/search';

import type { RequestRow } from '../tables';
import { toDefinition } from '../types/revisions';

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

export interface Searched extends Pick<
  RequestRow,
  'title' | 'description' | 'fields' | 'currency'
> {
  definition: string;
}

/** Selects a request's type as it was filed. A join could make the planner start from the types. */
export function definitionColumn(
  request: ExpressionBuilder<Tables, 'requests'>,
): AliasedExpression<string, 'definition'> {
  return request
    .selectFrom('typeRevisions')
    .select('definition')
    .whereRef('typeRevisions.type', '=', 'requests.type')
    .whereRef('typeRevisions.revision', '=', 'requests.typeRevision')
    .$asScalar()
    .$notNull()
    .as('definition');
}

/** What was typed into a request's fields: numbers apart from words. */
export function valuesOf(request: Searched): { words: string[]; amounts: string[] } {
  const values = JSON.parse(request.fields) as FieldValues;
  const terms = searchTermsOf(toDefinition(request).fields, values, request.currency);

  return {
    words: terms.flatMap(({ words = [], figures = [] }) => [...words, ...figures]),
    amounts: terms.flatMap(({ amounts = [] }) => amounts),
  };
}

/** Every form under which a text is found. The first is its plain search form. */
export function searchFormsOf(text: string): string[] {
  const respelled = [text, withUmlautsSpelledOut(text)].map((each) =>
    withPlainPunctuation(toSearchText(each)),
  );

  return [...new Set([toSearchText(text), ...respelled])];
}
