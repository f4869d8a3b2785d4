import { dayFormat, localeFor, moneyFormat } from './intlFormats';
import { currentLanguage, useLanguage } from './language';

export interface Formats {
  /** Exact: the decimal string never becomes a float. */
  money: (amount: string, currency: string) => string;
  decimal: (decimal: string) => string;
  /** Approximate, such as `12K`. */
  compact: (decimal: string) => string;
  bytes: (count: number) => string;
  duration: (seconds: number) => string;
  /** A calendar date, which is the same in every time zone. */
  date: (date: string) => string;
  /** Formats a month such as `2026-03`. */
  month: (month: string) => string;
  /** The date of an instant, in the user's time zone. */
  day: (instant: string) => string;
  /** An ISO instant, in the user's time zone. */
  instant: (instant: string) => string;
}

const TIME_UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

const BYTE_UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];

function createFormats(locale: string): Formats {
  const day = dayFormat(locale);
  const instant = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' });
  const exact = new Intl.NumberFormat(locale, { maximumFractionDigits: 20 });
  const size = new Intl.NumberFormat(locale, { maximumFractionDigits: 1 });

  return {
    money: (amount, currency) =>
      moneyFormat(locale, amount, currency).format(amount as Intl.StringNumericLiteral),
    decimal: (decimal) => exact.format(decimal as Intl.StringNumericLiteral),
    compact: (decimal) => Number(decimal).toLocaleString(locale, { notation: 'compact' }),
    date: (date) =>
      new Date(date).toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' }),
    month: (month) =>
      new Date(month).toLocaleDateString(locale, { month: 'short', timeZone: 'UTC' }),
    bytes(count) {
      const power = Math.floor(Math.log2(Math.max(count, 1)) / 10);

      return `${size.format(count / 1024 ** power)} ${BYTE_UNITS[power]}`;
    },
    duration(seconds) {
      const [unit, length] = TIME_UNITS.find(([, each]) => seconds >= 1.5 * each) ?? ['second', 1];

      return Math.round(seconds / length).toLocaleString(locale, { style: 'unit', unit });
    },
    day: (value) => day.format(new Date(value)),
    instant: (value) => instant.format(new Date(value)),
  };
}

const formatsByLanguage = new Map<string, Formats>();

export function localTimeZone(): string {
  // A browser that cannot tell its zone reports `Etc/Unknown`, or none.
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();

  return timeZone && timeZone !== 'Etc/Unknown' ? timeZone : 'UTC';
}

function formatsFor(language: string): Formats {
  const formats = formatsByLanguage.get(language) ?? createFormats(localeFor(language));
  formatsByLanguage.set(language, formats);

  return formats;
}

/** For code outside components. */
export function currentFormats(): Formats {
  return formatsFor(currentLanguage());
}

export function useFormats(): Formats {
  return formatsFor(useLanguage());
}
