import type { FormField } from '../fields';

/** A value as it was read, in a form that cannot be taken for the other parsed. */
export function formatParsed(field: FormField, value: string, locale: string): string {
  if (field.kind === 'date') {
    return new Date(value).toLocaleDateString(locale, { dateStyle: 'full', timeZone: 'UTC' });
  }

  const decimals = Math.min(value.split('.')[1]?.length ?? 0, 20);
  const { currency } = field;

  return new Intl.NumberFormat(locale, {
    ...(currency && { style: 'currency', currency }),
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    // Without decimals to tell them apart, 1,234 and 1.234 would look as they did when typed.
    useGrouping: decimals > 0 || currency !== undefined,
  }).format(value as Intl.StringNumericLiteral);
}
