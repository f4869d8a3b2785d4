import * as z from 'zod/mini';

import type { FieldValue, FieldValues, LineItem } from '../fieldValues';
import { type FieldDefinition, fieldKindSchema } from '../requestTypes';
import { checkbox } from './checkbox';
import { choice } from './choice';
import { date } from './date';
import type { Kind, SearchTerms } from './Kind';
import { lineItems } from './lineItems';
import { longText } from './longText';
import { money } from './money';
import { number } from './number';
import { text } from './text';

/** Every kind of field, in the order in which the type editor offers them. */
const kinds = { text, longText, number, money, date, choice, checkbox, lineItems };

export type FieldKind = keyof typeof kinds;

export type ValueOfKind<Name extends FieldKind> =
  (typeof kinds)[Name] extends Kind<infer Value> ? Value : never;

export const fieldKinds = Object.keys(kinds) as FieldKind[];

// The API's documents list the kinds, which the schema itself cannot import.
z.globalRegistry.add(fieldKindSchema, { enum: fieldKinds });

export function kindOf({ kind }: Pick<FieldDefinition, 'kind'>): Kind<FieldValue> {
  return kinds[kind];
}

/** Undefined if the field is empty, and its kind has no default. */
export function valueOf(field: FieldDefinition, values: FieldValues): FieldValue | undefined {
  const kind = kindOf(field);
  const value = values[field.name];

  return kind.isValue(value) ? value : kind.defaultValue;
}

/** The lines that add up to a request's amount. Empty if it has none. */
export function linesOf(fields: FieldDefinition[], values: FieldValues): LineItem[] {
  return fields.flatMap((field) => {
    const value = valueOf(field, values);

    return value === undefined ? [] : (kindOf(field).lines?.(value) ?? []);
  });
}

export function searchTermsOf(
  fields: FieldDefinition[],
  values: FieldValues,
  currency: string,
): SearchTerms[] {
  return fields.flatMap((field) => {
    const value = valueOf(field, values);

    return value === undefined ? [] : kindOf(field).searchTerms(value, currency);
  });
}
