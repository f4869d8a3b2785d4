import { normaliseInput } from '@contract/requests/numberSpellings';
import { languages } from '@locales/languages';

/** Common currency symbols that `Intl` does not produce. */
const COMMON_SYMBOLS: Record<string, string[]> = {
  CNY: ['RMB', '元', '圆', '块', '人民币'],
  JPY: ['円'],
  KRW: ['원'],
  TWD: ['元'],
  HKD: ['元'],
  INR: ['Rs'],
  CHF: ['Fr', 'SFr'],
  SGD: ['S$'],
  CAD: ['C$'],
  KWD: ['KD'],
};

const LOCALES = [...languages, 'en-CA', 'fr'];

const comparable = (mark: string): string =>
  normaliseInput(mark).replace(/[. ]/g, '').toUpperCase();

function marksOf(currency: string): string[] {
  // A currency code begins with its country code.
  const home = new Intl.Locale('und', { region: currency.slice(0, 2) }).maximize().baseName;

  const written = [...LOCALES, home].flatMap((locale) =>
    (['symbol', 'narrowSymbol', 'name'] as const).flatMap((currencyDisplay) =>
      new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
        .formatToParts(2)
        .filter(({ type }) => type === 'currency')
        .map(({ value }) => value),
    ),
  );

  return [currency, ...written, ...(COMMON_SYMBOLS[currency] ?? [])];
}

export function isMarkOf(currency: string, mark: string): boolean {
  return marksOf(currency).map(comparable).includes(comparable(mark));
}

export function looksLikeCurrency(mark: string): boolean {
  const known = [...Intl.supportedValuesOf('currency'), ...Object.values(COMMON_SYMBOLS).flat()];

  return /\p{Sc}/u.test(mark) || known.map(comparable).includes(comparable(mark));
}
