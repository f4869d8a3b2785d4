import type { FormValue, FormValues } from '@contract/forms';
import type { FieldError } from '@contract/http/errors';

import { browserLocale } from '../texts/intlFormats';
import { nestErrors, textOf, type FormField } from './fields';
import { parseDate } from './parsing/parseDate';
import { parseMoney } from './parsing/parseMoney';
import { parseNumber } from './parsing/parseNumber';
import type { ParseResult } from './parsing/parsing';

export interface ParsedValues {
  values: FormValues;
  errors: FieldError[];
}

function today(): string {
  const now = new Date();

  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toJSON().slice(0, 10);
}

/** Parses a number, an amount or a date. Other kinds of field need no parsing. */
export function parseTyped(field: FormField, typed: string): ParseResult | undefined {
  switch (field.kind) {
    case 'money':
      return field.currency
        ? parseMoney(typed, field.currency, browserLocale(), field.isRate)
        : parseNumber(typed);
    case 'number':
      return parseNumber(typed);
    case 'date':
      return parseDate(typed, today());
    case 'text':
    case 'email':
    case 'password':
    case 'longText':
    case 'choice':
    case 'checkbox':
    case 'custom':
      return undefined;
  }
}

function isBlank(field: FormField, value: FormValue): boolean {
  if (field.kind === 'choice' && field.required) {
    return !field.options?.some((option) => option.value === value);
  }

  if (typeof value === 'string') {
    return field.kind === 'password' ? value === '' : /^[\s\p{Cf}]*$/u.test(value);
  }

  return value === false || (Array.isArray(value) && value.length === 0);
}

function parseField(
  field: FormField,
  typed: FormValue,
): { value: FormValue; errors: FieldError[] } {
  const { name, required } = field;
  const { value, errors } = field.read?.(typed) ?? { value: typed, errors: [] };

  if (isBlank(field, value)) {
    return {
      value: typeof value === 'string' ? '' : value,
      errors: required ? [{ field: name, code: 'required' }] : [],
    };
  }

  const parsed = parseTyped(field, textOf(value));

  if (parsed && !parsed.ok) {
    return { value: '', errors: [{ field: name, code: parsed.code, params: parsed.params }] };
  }

  return { value: parsed?.value ?? value, errors: nestErrors(errors, name) };
}

/** Converts typed values to the API's format. A value that cannot be parsed becomes empty. */
export function parseFields(fields: FormField[], typed: FormValues): ParsedValues {
  const read: ParsedValues = { values: { ...typed }, errors: [] };

  for (const field of fields) {
    const { value, errors } = parseField(field, typed[field.name] ?? '');

    if (field.name in typed) {
      read.values[field.name] = value;
    }

    read.errors.push(...errors);
  }

  return read;
}
