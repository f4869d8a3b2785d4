import * as z from 'zod/mini';

import { daySchema } from '@contract/http/calendarInputs';
import { longTextSchema, titleSchema } from '@contract/http/textInputs';
import { limits } from '@contract/limits';
import type { FieldValues } from '@contract/requests/fieldValues';
import { parseAmount, toDecimal } from '@contract/requests/money';
import type { FieldDefinition } from '@contract/requests/requestTypes';
import type { ErrorCollector } from '@server/platform/errors/ErrorCollector';

const PLAIN_NUMBER = new RegExp(`^-?\\d{1,15}(\\.\\d{1,${limits.numberDecimals}})?$`);
const ZERO = /^0+(\.0+)?$/;

const numberSchema = z.string().check(
  z.minLength(1, { abort: true }),
  z.refine((text) => PLAIN_NUMBER.test(text), {
    params: { code: 'invalid_number', limit: limits.numberDecimals },
    abort: true,
  }),
);

const lineItemSchema = z.object({
  item: titleSchema,
  quantity: numberSchema.check(
    z.refine((text) => Number(text) > 0, { params: { code: 'invalid_amount' } }),
  ),
  /** Below zero for a discount. */
  unitPrice: numberSchema,
});

function moneySchema(currency: string): z.ZodMiniType<string> {
  return z.pipe(
    z.string(),
    z.transform((input, { issues }) => {
      const reading = parseAmount(input, currency);

      if (!reading.ok && !ZERO.test(input)) {
        issues.push({ code: 'custom', input, params: { code: reading.code, ...reading.params } });
      }

      return toDecimal(reading.ok ? reading.minorUnits : 0, currency);
    }),
  );
}

function schemaOf(field: FieldDefinition, currency: string): z.ZodMiniType<FieldValues[string]> {
  switch (field.kind) {
    case 'text':
      return titleSchema;
    case 'longText':
      return longTextSchema;
    case 'number':
      return numberSchema;
    case 'money':
      return moneySchema(currency);
    case 'date':
      return daySchema;
    case 'choice':
      return z.enum(field.options ?? []);
    case 'checkbox':
      return z.boolean();
    case 'lineItems':
      return z.array(lineItemSchema).check(z.maxLength(limits.lineItems));
  }
}

export function isBlank(value: unknown): boolean {
  return value === undefined || (typeof value === 'string' && value.trim() === '');
}

function isEmpty({ kind }: FieldDefinition, value: unknown): boolean {
  return (
    isBlank(value) ||
    (kind === 'checkbox' && value === false) ||
    (kind === 'lineItems' && Array.isArray(value) && value.length === 0)
  );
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
      const value = errors.check(path, schemaOf(field, currency), given[field.name]);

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
