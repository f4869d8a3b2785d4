import { flagOf, rowsOf, textOf } from '@client/ui/forms/fields';
import { formatUnambiguous } from '@client/ui/forms/parsing/parseNumber';
import { toRows } from '@client/ui/forms/rowsField';
import type { FormValue, FormValues } from '@contract/forms';
import type { FieldValues } from '@contract/requests/fieldValues';
import type { RequestContent } from '@contract/requests/requestDetail';
import type { FieldDefinition, TypeDefinition } from '@contract/requests/requestTypes';

export interface TypedRequest {
  title: string;
  amount?: string;
  currency: string;
  description: string;
  fields: FieldValues;
}

/** A field has the same name in the form as in the server's errors. */
export const formNameOf = (field: FieldDefinition): string => `fields.${field.name}`;

/** Takes values that `Form` has parsed, and drops those for fields that the type lacks. */
export function toRequest(definition: TypeDefinition, values: FormValues): TypedRequest {
  const filled = definition.fields
    .map((field) => [field.name, toFieldValue(field, values[formNameOf(field)])] as const)
    .filter(([, value]) => typeof value === 'boolean' || value.length > 0);

  return {
    title: textOf(values.title),
    ...(definition.hasAmount && { amount: textOf(values.amount) }),
    currency: textOf(values.currency),
    description: textOf(values.description),
    fields: Object.fromEntries(filled),
  };
}

function toFieldValue(field: FieldDefinition, value: FormValue | undefined): FieldValues[string] {
  switch (field.kind) {
    case 'checkbox':
      return flagOf(value) || '';
    case 'choice':
      return field.options?.find((option) => option === value) ?? '';
    case 'lineItems':
      return rowsOf(value).map((row) => ({
        item: textOf(row.item),
        quantity: textOf(row.quantity),
        unitPrice: textOf(row.unitPrice),
      }));
    default:
      return textOf(value);
  }
}

/** Converts a filed request to form values, formatted so that they parse unambiguously. */
export function toFormValues(definition: TypeDefinition, content: RequestContent): FormValues {
  const { title, amount, currency, description, fields } = content;

  const typed = definition.fields
    .filter(({ name }) => Object.hasOwn(fields, name))
    .map((field) => [formNameOf(field), toTyped(field, fields[field.name] ?? '')] as const);

  return {
    title,
    amount: formatUnambiguous(amount ?? ''),
    currency,
    description,
    ...Object.fromEntries(typed),
  };
}

function toTyped({ kind }: FieldDefinition, value: FieldValues[string]): FormValue {
  if (Array.isArray(value)) {
    return toRows(
      value.map(({ item, quantity, unitPrice }) => ({
        item,
        quantity: formatUnambiguous(quantity),
        unitPrice: formatUnambiguous(unitPrice),
      })),
    );
  }

  return kind === 'number' || kind === 'money' ? formatUnambiguous(textOf(value)) : value;
}
