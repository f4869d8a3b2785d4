import type * as z from 'zod/mini';

import type { FieldErrorCode, MessageParams } from '../../http/errors';
import type { LineItem } from '../fieldValues';
import type { FieldDefinition, TypeDefinition } from '../requestTypes';
import type { Comparison } from './comparisons';

/** How the page, the record or an export writes the parts of a value for its reader. */
export interface ValueFormats {
  money: (amount: string) => string;
  decimal: (decimal: string) => string;
  date: (date: string) => string;
  yesOrNo: (isYes: boolean) => string;
  /** Translates one of the type's own texts. */
  localise: (text: string) => string;
}

/** A string is text. A figure is what a spreadsheet should read as a number or a date. */
export type ExportCell = string | { figure: string; kind?: 'date' };

export interface SearchTerms {
  /** Found by any part. */
  words?: string[];
  /** Found whole, however the number is written. Plain decimals. */
  amounts?: string[];
  /** Not indexed as text, but a result shows one that contains a term. */
  figures?: string[];
}

export type DefinitionIssue = [
  key: keyof FieldDefinition,
  code: FieldErrorCode,
  params?: MessageParams,
];

/** What a kind of field means, on the server and in the client. */
export interface Kind<Value> {
  /** Whether it has this kind's shape. It may still be invalid. */
  isValue(value: unknown): value is Value;
  /** For a kind that can be empty without being blank text. An empty value is not stored. */
  isEmpty?(value: Value): boolean;
  /** What a field that was left empty stands for, if anything. */
  defaultValue?: Value;
  /** Validates a value that is not empty, and gives it as it is stored. */
  schema(field: FieldDefinition, currency: string): z.ZodMiniType<Value>;
  /** What is wrong with such a field in a type. `earlier` are the fields above it. */
  definitionIssues?(
    field: FieldDefinition,
    type: TypeDefinition,
    earlier: FieldDefinition[],
  ): Iterable<DefinitionIssue>;
  comparison: Comparison;
  /** What a condition compares with its operand. */
  comparedValue(value: Value, currency: string): string;
  /** For the request's page and its record. */
  text(value: Value, formats: ValueFormats): string;
  cell(value: Value, formats: Pick<ValueFormats, 'localise' | 'yesOrNo'>): ExportCell;
  searchTerms(value: Value, currency: string): SearchTerms;
  /** For a kind whose lines add up to the request's amount. Records and workbooks list them. */
  lines?(value: Value): LineItem[];
}

export const isString = (value: unknown): value is string => typeof value === 'string';
