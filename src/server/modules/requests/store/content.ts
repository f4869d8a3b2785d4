import * as z from 'zod/mini';

import { longTextSchema, titleSchema } from '@contract/http/textInputs';
import type { FieldValues } from '@contract/requests/fieldValues';
import { totalOf } from '@contract/requests/lineItems';
import { parseAmount, toDecimal } from '@contract/requests/money';
import type { RequestContent } from '@contract/requests/requestDetail';
import { currencySchema, fileIdsSchema, type NewRequest } from '@contract/requests/requestInputs';
import type { TypeDefinition } from '@contract/requests/requestTypes';
import type { RequestRow } from '@server/platform/db/tables';
import { ErrorCollector } from '@server/platform/errors/ErrorCollector';
import { toSearchText } from '@server/platform/lists/search';

import { isBlank, readFields } from './readFields';

/** What an author sent, of which nothing is known to be right yet. */
export type ContentInput = Partial<Record<keyof NewRequest, unknown>>;

type Written = Pick<RequestRow, 'title' | 'description' | 'minorUnits' | 'currency' | 'fields'>;

export interface Content {
  columns: Written & Pick<RequestRow, 'faceValue' | 'searchText'>;
  fileIds: string[];
}

/** Checks the input against its type, and names all that is wrong with it at once. */
export function readContent(
  definition: TypeDefinition,
  input: ContentInput,
  defaultCurrency = definition.defaultCurrency,
): Content {
  const faults = new ErrorCollector();

  const title = faults.check('title', titleSchema, input.title) ?? '';
  const description = faults.check('description', z.optional(longTextSchema), input.description);
  const fileIds = faults.check('fileIds', z.optional(fileIdsSchema), input.fileIds) ?? [];
  const currency =
    faults.check('currency', z.optional(currencySchema), input.currency) ?? defaultCurrency;
  const fields = readFields(definition.fields, input.fields, currency, faults);
  const minorUnits = readAmount(definition, { amount: input.amount, currency, fields }, faults);

  faults.throwIfAny();

  return {
    columns: {
      title,
      description: description ?? '',
      minorUnits,
      currency,
      fields: JSON.stringify(fields),
      faceValue: Number(amountOf({ minorUnits, currency })),
      searchText: toSearchText(title, description ?? '', ...textsOf(definition, fields)),
    },
    fileIds,
  };
}

export function amountOf(row: Pick<RequestRow, 'minorUnits' | 'currency'>): string | null {
  return row.minorUnits === null ? null : toDecimal(row.minorUnits, row.currency);
}

export function toContent(row: Written): Omit<RequestContent, 'files'> {
  const { title, currency, description } = row;
  const fields = JSON.parse(row.fields) as FieldValues;

  return { title, amount: amountOf(row), currency, description, fields };
}

function readAmount(
  definition: TypeDefinition,
  { amount, currency, fields }: { amount: unknown; currency: string; fields: FieldValues },
  faults: ErrorCollector,
): number | null {
  const lines = Object.values(fields).find((value) => Array.isArray(value));
  const total = lines && totalOf(lines, currency);

  if (!definition.hasAmount) {
    if (!isBlank(amount)) {
      faults.add('amount', 'needs_amount');
    }

    return null;
  }

  const hasWrongLines = definition.fields.some(
    ({ name, kind }) => kind === 'lineItems' && faults.has(`fields.${name}`),
  );

  // The amount would have come from the line items, so their faults say it all.
  if (isBlank(amount) && hasWrongLines) {
    return null;
  }

  const decimal = faults.check('amount', z.string(), isBlank(amount) ? total : amount);
  const reading = decimal === undefined ? undefined : parseAmount(decimal, currency);

  if (reading?.ok === false) {
    faults.add('amount', reading.code, reading.params);
  } else if (reading && total && total !== toDecimal(reading.minorUnits, currency)) {
    faults.add('amount', 'not_the_total', { limit: total });
  }

  return reading?.ok ? reading.minorUnits : null;
}

function textsOf(definition: TypeDefinition, fields: FieldValues): string[] {
  return definition.fields.flatMap(({ name, kind }) => {
    const value = fields[name];

    if (Array.isArray(value)) {
      return value.map(({ item }) => item);
    }

    return typeof value === 'string' && ['text', 'longText', 'choice'].includes(kind) ? value : [];
  });
}
