import * as z from 'zod/mini';

import { longTextSchema, titleSchema } from '@contract/http/textInputs';
import { type Facts, shownFields } from '@contract/requests/conditions';
import type { FieldValues } from '@contract/requests/fieldValues';
import { kindOf, linesOf, searchTermsOf } from '@contract/requests/kinds/registry';
import { totalOf } from '@contract/requests/lineItems';
import { parseAmount, toDecimal } from '@contract/requests/money';
import type { RequestContent } from '@contract/requests/requestDetail';
import { currencySchema, fileIdsSchema, type NewRequest } from '@contract/requests/requestInputs';
import type { FieldDefinition, TypeDefinition } from '@contract/requests/requestTypes';
import { ErrorCollector } from '@server/platform/errors/ErrorCollector';
import { toSearchText } from '@server/platform/lists/search';

import type { RequestRow } from '../tables';
import { isBlank, readFields } from './readFields';

/** The author's input, not validated yet. */
export type ContentInput = Partial<Record<keyof NewRequest, unknown>>;

type Written = Pick<RequestRow, 'title' | 'description' | 'minorUnits' | 'currency' | 'fields'>;

export interface Content {
  columns: Written & Pick<RequestRow, 'faceValue' | 'searchText'>;
  fileIds: string[];
}

/** Validates the input against its request type, and reports all errors together. */
export function readContent(
  definition: TypeDefinition,
  input: ContentInput,
  groupIds: string[],
  defaultCurrency = definition.defaultCurrency,
): Content {
  const errors = new ErrorCollector();

  const title = errors.check('title', titleSchema, input.title) ?? '';
  const description = errors.check('description', z.optional(longTextSchema), input.description);
  const fileIds = errors.check('fileIds', z.optional(fileIdsSchema), input.fileIds) ?? [];
  const currency =
    errors.check('currency', z.optional(currencySchema), input.currency) ?? defaultCurrency;
  const shown = findShownFields(definition, input, {
    title,
    description: description ?? '',
    currency,
    groupIds,
  });
  const fields = readFields(shown, input.fields, currency, errors, definition.fields);
  const minorUnits = readAmount(definition, { amount: input.amount, currency, fields }, errors);

  errors.throwIfAny();

  const words = searchTermsOf(shown, fields, currency).flatMap((terms) => terms.words ?? []);

  return {
    columns: {
      title,
      description: description ?? '',
      minorUnits,
      currency,
      fields: JSON.stringify(fields),
      faceValue: Number(amountOf({ minorUnits, currency })),
      searchText: toSearchText(title, description ?? '', ...words),
    },
    fileIds,
  };
}

/** Conditions are evaluated on those values that are valid. The errors are reported afterwards. */
function findShownFields(
  definition: TypeDefinition,
  input: ContentInput,
  known: Omit<Facts, 'amount' | 'fields'>,
): FieldDefinition[] {
  if (!definition.fields.some(({ showWhen, requiredWhen }) => showWhen ?? requiredWhen)) {
    return definition.fields;
  }

  const { currency } = known;
  const ignored = new ErrorCollector();
  const fields = readFields(definition.fields, input.fields, currency, ignored);
  const minorUnits = readAmount(definition, { amount: input.amount, currency, fields }, ignored);

  return shownFields(definition, { ...known, fields, amount: amountOf({ minorUnits, currency }) });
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
  errors: ErrorCollector,
): number | null {
  const lines = linesOf(definition.fields, fields);
  const total = lines.length > 0 ? totalOf(lines, currency) : undefined;

  if (!definition.hasAmount) {
    if (!isBlank(amount)) {
      errors.add('amount', 'needs_amount');
    }

    return null;
  }

  const hasWrongLines = definition.fields.some(
    (field) => kindOf(field).lines && errors.has(`fields.${field.name}`),
  );

  // The amount is derived from the line items, so their errors are enough.
  if (isBlank(amount) && hasWrongLines) {
    return null;
  }

  const decimal = errors.check('amount', z.string(), isBlank(amount) ? total : amount);
  const reading = decimal === undefined ? undefined : parseAmount(decimal, currency);

  if (reading?.ok === false) {
    errors.add('amount', reading.code, reading.params);
  } else if (reading && total && total !== toDecimal(reading.minorUnits, currency)) {
    errors.add('amount', 'not_the_total', { limit: total });
  }

  return reading?.ok ? reading.minorUnits : null;
}
