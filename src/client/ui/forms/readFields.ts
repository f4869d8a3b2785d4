import type { FormValue, FormValues } from '@contract/forms';
import type { FieldError } from '@contract/http/errors';

import { localeFor } from '../texts/useFormats';
import { placeWithin, textOf, type FormField } from './fields';
import { readDate } from './reading/readDate';
import type { Reading } from './reading/reading';
import { readMoney } from './reading/readMoney';
import { readNumber } from './reading/readNumber';

export interface ReadValues {
  values: FormValues;
  errors: FieldError[];
}

function today(): string {
  const now = new Date();

  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toJSON().slice(0, 10);
}

/** How a number, an amount or a date is understood. Other fields need no reading. */
export function readTyped(field: FormField, typed: string): Reading | undefined {
  switch (field.kind) {
    case 'money':
      return field.currency
        ? readMoney(typed, field.currency, localeFor(navigator.language.slice(0, 2)), field.isRate)
        : readNumber(typed);
    case 'number':
      return readNumber(typed);
    case 'date':
      return readDate(typed, today());
    default:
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

function readField(field: FormField, typed: FormValue): { value: FormValue; errors: FieldError[] } {
  const { name, required } = field;
  const { value, errors } = field.read?.(typed) ?? { value: typed, errors: [] };

  if (isBlank(field, value)) {
    return {
      value: typeof value === 'string' ? '' : value,
      errors: required ? [{ field: name, code: 'required' }] : [],
    };
  }

  const reading = readTyped(field, textOf(value));

  if (reading && !reading.ok) {
    return { value: '', errors: [{ field: name, code: reading.code, params: reading.params }] };
  }

  return { value: reading?.value ?? value, errors: placeWithin(errors, name) };
}

/** Turns what was typed into what the API takes. A value that cannot be read comes out empty. */
export function readFields(fields: FormField[], typed: FormValues): ReadValues {
  const read: ReadValues = { values: { ...typed }, errors: [] };

  for (const field of fields) {
    const { value, errors } = readField(field, typed[field.name] ?? '');

    if (field.name in typed) {
      read.values[field.name] = value;
    }

    read.errors.push(...errors);
  }

  return read;
}
