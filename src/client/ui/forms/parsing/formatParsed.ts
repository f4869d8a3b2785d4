import type { FormField } from '../fields';

/** Formats a parsed value so that it cannot be mistaken for another interpretation of the input. */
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
    // Without decimals, grouping would give 1,234 or 1.234, which is as ambiguous as the input.
    useGrouping: decimals > 0 || currency !== undefined,
  }).format(value as Intl.StringNumericLiteral);
}
