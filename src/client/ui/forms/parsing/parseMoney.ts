import { decimalsOf } from '@contract/requests/money';
import {
  interpretationsOf,
  normaliseInput,
  withLeadingMinus,
} from '@contract/requests/numberSpellings';
import { languages } from '@locales/languages';

import { ambiguous, type ParseResult } from './parsing';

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

/** A symbol may end in a dot after a letter (Rs. 50), but in $.50 it is the decimal point. */
const MARKED =
  /^(-?)((?:[^\d.,+-]|(?<=\p{L})\.)*)([-+]? ?[.,]?\d(?:[\d.,' ٫٬]*\d)?(?: ?[千万萬亿億])?)(?:[.,]-*)?(\D*)$/u;

const UNREADABLE: ParseResult = { ok: false, code: 'invalid_amount' };

/**
 * Parses an amount into a plain decimal with the currency's decimals, or more for a rate. Never
 * rounds. `locale` only decides whether the input is ambiguous; it never picks between two amounts.
 */
export function parseMoney(
  typed: string,
  currency: string,
  locale: string,
  isRate = false,
): ParseResult {
  const [, sign = '', before = '', number = '', after = ''] =
    MARKED.exec(withLeadingMinus(normaliseInput(typed))) ?? [];
  const marks = [before.trim(), after.trim()];
  const foreign = marks.find((mark) => mark !== '' && !isMarkOf(currency, mark));

  if (foreign !== undefined) {
    return looksLikeCurrency(foreign)
      ? { ok: false, code: 'other_currency', params: { mark: foreign, currency } }
      : UNREADABLE;
  }

  const decimals = decimalsOf(currency);
  const meanings = interpretationsOf(sign + number.trim());
  const amounts = meanings.flatMap(
    ({ value }) => withDecimals(value, decimals) ?? (isRate ? value : []),
  );
  const [amount] = amounts;

  if (amount === undefined) {
    return meanings.length === 0
      ? UNREADABLE
      : { ok: false, code: 'too_many_decimals', params: { limit: decimals } };
  }

  if (meanings.length === 1) {
    return { ok: true, value: amount };
  }

  // 1,234 dollars can only be thousands, unless the comma is the user's decimal separator.
  const mayBeFraction =
    decimals >= 3 || meanings.some(({ decimalMark }) => decimalMark === decimalMarkOf(locale));

  return mayBeFraction ? ambiguous(amounts) : { ok: true, value: amount };
}

function withDecimals(decimal: string, decimals: number): string | undefined {
  const [whole, fraction = ''] = decimal.split('.');

  if (fraction.length > decimals) {
    return undefined;
  }

  return decimals === 0 ? whole : `${whole}.${fraction.padEnd(decimals, '0')}`;
}

function decimalMarkOf(locale: string): string | undefined {
  return new Intl.NumberFormat(locale, { numberingSystem: 'latn' })
    .formatToParts(0.5)
    .find(({ type }) => type === 'decimal')?.value;
}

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

function isMarkOf(currency: string, mark: string): boolean {
  return marksOf(currency).map(comparable).includes(comparable(mark));
}

function looksLikeCurrency(mark: string): boolean {
  const known = [...Intl.supportedValuesOf('currency'), ...Object.values(COMMON_SYMBOLS).flat()];

  return /\p{Sc}/u.test(mark) || known.map(comparable).includes(comparable(mark));
}
