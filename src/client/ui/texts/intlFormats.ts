// Apart from `useFormats`, because the script that shows the first screen runs without React.

const currencies = new Map<string, Intl.NumberFormat>();

/** The browser's own variant of the console's language, such as `en-NZ`, if it has one. */
export function localeFor(language: string): string {
  const preferred = typeof navigator === 'undefined' ? [] : navigator.languages;
  const tags = preferred.filter((tag) => /^[a-z]+(-[a-z\d]+)*$/i.test(tag));

  return tags.find((tag) => tag.startsWith(language)) ?? language;
}

/** Whatever the console's language is. Node 20 has no `navigator`. */
export function browserLocale(): string {
  return localeFor(typeof navigator === 'undefined' ? 'en' : navigator.language.slice(0, 2));
}

export function dayFormat(locale: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { dateStyle: 'medium' });
}

/** The format that shows as many decimals as the amount has. */
export function moneyFormat(locale: string, amount: string, currency: string): Intl.NumberFormat {
  const decimals = amount.split('.')[1]?.length ?? 0;
  const key = `${locale} ${currency} ${decimals}`;

  // Cached: creating a formatter is far slower than using it, and lists format every row.
  const format =
    currencies.get(key) ??
    new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });

  currencies.set(key, format);

  return format;
}
