import * as z from 'zod/mini';

import type { FieldValues } from '@contract/requests/fieldValues';
import { kindOf } from '@contract/requests/kinds/registry';
import type { FieldDefinition } from '@contract/requests/requestTypes';
import type { ErrorCollector } from '@server/platform/errors/ErrorCollector';

export function isBlank(value: unknown): boolean {
  return value === undefined || (typeof value === 'string' && value.trim() === '');
}

function isEmpty(field: FieldDefinition, value: unknown): boolean {
  const kind = kindOf(field);

  return isBlank(value) || (kind.isValue(value) && kind.isEmpty?.(value) === true);
}

/** The values of these fields, without the empty and the wrong ones. Other `known` ones are dropped. */
export function readFields(
  definitions: FieldDefinition[],
  input: unknown,
  currency: string,
  errors: ErrorCollector,
  known = definitions,
): FieldValues {
  const given = errors.check('fields', z.optional(z.record(z.string(), z.unknown())), input) ?? {};
  const values: FieldValues = {};

  for (const field of definitions) {
    const path = `fields.${field.name}`;

    if (!isEmpty(field, given[field.name])) {
      const value = errors.check(path, kindOf(field).schema(field, currency), given[field.name]);

      if (value !== undefined) {
        values[field.name] = value;
      }
    } else if (field.required) {
      errors.add(path, 'required');
    }
  }

  for (const name of Object.keys(given)) {
    if (!known.some((field) => field.name === name)) {
      errors.add(`fields.${name}`, 'unknown_field');
    }
  }

  return values;
}
