/** Shows every decimal that the text has. It is exact, since the text never becomes a float. */
export function formatDecimal(decimal: string, language: string, minDecimals = 0): string {
  return new Intl.NumberFormat(language, {
    minimumFractionDigits: Math.max(decimal.split('.')[1]?.length ?? 0, minDecimals),
  }).format(decimal as Intl.StringNumericLiteral);
}
