import { rowsOf, textOf } from '@client/ui/forms/fields';
import type { FormValue, FormValues } from '@contract/forms';
import type { FieldDefinition, TypeDefinition } from '@contract/requests/requestTypes';

import { formNameOf } from './requestValues';

/** Finds typed values that have no field in the form because the type has changed. */
export function findLeftovers(definition: TypeDefinition, values: FormValues): string[] {
  function isShown(name: string, value: FormValue): boolean {
    if (!name.startsWith('fields.')) {
      return name !== 'amount' || definition.hasAmount;
    }

    return definition.fields.some((field) => formNameOf(field) === name && canShow(field, value));
  }

  return Object.entries(values)
    .filter(([name, value]) => !isShown(name, value))
    .map(([, value]) => toText(value))
    .filter((text) => text.trim() !== '');
}

function canShow({ kind, options = [] }: FieldDefinition, value: FormValue): boolean {
  switch (kind) {
    case 'checkbox':
      return typeof value === 'boolean';
    case 'choice':
      return options.includes(textOf(value));
    case 'lineItems':
      return Array.isArray(value);
    default:
      return typeof value === 'string';
  }
}

/** Line items are tab-separated, so that they can be pasted into a spreadsheet. */
function toText(value: FormValue): string {
  const lines = rowsOf(value).map(({ item, quantity, unitPrice }) =>
    [item, quantity, unitPrice].map(textOf).join('\t'),
  );

  return textOf(value) || lines.join('\n');
}
