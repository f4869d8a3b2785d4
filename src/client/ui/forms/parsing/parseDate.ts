import { normaliseInput } from '@contract/requests/numberSpellings';
import { languageInfo, languages } from '@locales/languages';

import { ambiguous, type ParseResult } from './parsing';

// Dates are also pasted from documents in languages that the console does not have.
const LANGUAGES = [
  ...languages.filter((language) => languageInfo(language).dateWords),
  'de',
  'fr',
  'es',
  'pt',
  'it',
  'nl',
];
const FILLERS = [
  ...languages.flatMap((language) => languageInfo(language).dateWords ?? []),
  'er',
  'de',
];

const MIN_NAME_LENGTH = 3;

const fold = (word: string): string => word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

type Parts = [year: string | undefined, month: string | undefined, day: string | undefined];

const HALF_A_YEAR_MS = 183 * 86_400_000;

/** Parses a date into the form `2026-03-01`. `today`, in the same form, supplies a missing year. */
export function parseDate(typed: string, today: string): ParseResult {
  const dates = orderings(normaliseInput(typed)).flatMap((parts) => datesFor(parts, today));
  const [value, ...others] = new Set(dates);

  if (value === undefined) {
    return { ok: false, code: 'unreadable_date' };
  }

  return others.length === 0 ? { ok: true, value } : ambiguous([value, ...others]);
}

function orderings(spelling: string): Parts[] {
  const marked =
    /^(?:(\d{4}) ?[年년] ?)?(\d\d?) ?[月월] ?(\d\d?) ?[日号號일]?$/.exec(spelling) ??
    /^(\d{4})(\d\d)(\d\d)$/.exec(spelling);

  if (marked) {
    return [[marked[1], marked[2], marked[3]]];
  }

  const numbers = spelling.match(/\d+/g) ?? [];
  const words = (spelling.match(/\p{L}+/gu) ?? []).filter((word) => !isFiller(word));

  if (/[^\p{L}\d ,./-]/u.test(spelling)) {
    return [];
  }

  return words.length > 0 ? withNamedMonth(words, numbers) : inFigures(spelling, numbers);
}

function withNamedMonth(words: string[], numbers: string[]): Parts[] {
  const [month, ...otherMonths] = words.flatMap((word) => monthNamed(word) ?? []);
  const [first, second, ...surplus] = numbers;
  const hasStrayWord = words.some((word) => !monthNamed(word) && !isWeekday(word));

  if (month === undefined || otherMonths.length > 0 || surplus.length > 0 || hasStrayWord) {
    return [];
  }

  return [first?.length === 4 ? [first, String(month), second] : [second, String(month), first]];
}

function inFigures(spelling: string, numbers: string[]): Parts[] {
  const [first, second, third, ...surplus] = numbers;
  const dayFirst: Parts = [third, second, first];
  const yearFirst: Parts = [first, second, third];

  if (surplus.length > 0) {
    return [];
  }

  if (first?.length === 4) {
    return [yearFirst];
  }

  // Dates with dots, such as 1.3.2026, put the day first.
  return spelling.includes('.') ? [dayFirst] : [dayFirst, [third, first, second], yearFirst];
}

function datesFor([year, month, day]: Parts, today: string): string[] {
  if (month === undefined || day === undefined) {
    return [];
  }

  const monthAndDay = `${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const years = year === undefined ? likelyYears(monthAndDay, today) : [fullYear(year)];

  return years.map((each) => `${each}-${monthAndDay}`).filter(exists);
}

function fullYear(year: string): string {
  return year.length === 2 ? `20${year}` : year;
}

/** This year, plus the adjacent year if nearer: in December, 5 January probably means next year. */
function likelyYears(monthAndDay: string, today: string): number[] {
  const year = Number(today.slice(0, 4));
  const ahead = Date.parse(`${year}-${monthAndDay}`) - Date.parse(today);

  return Math.abs(ahead) > HALF_A_YEAR_MS ? [year, year - Math.sign(ahead)] : [year];
}

function exists(date: string): boolean {
  // An impossible day either fails to parse or rolls over into the next month.
  return /^[1-9]\d{3}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.startsWith(date) === true;
}

function placesOf(word: string, part: Intl.DateTimeFormatOptions, dates: number[]): number[] {
  if (word.length < MIN_NAME_LENGTH) {
    return [];
  }

  return LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { ...part, timeZone: 'UTC' });

    return dates.flatMap((date, index) =>
      fold(format.format(date)).startsWith(fold(word)) ? [index + 1] : [],
    );
  });
}

/** The month (1 to 12) whose name begins with `word`, if exactly one does. */
function monthNamed(word: string): number | undefined {
  const firsts = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 1));
  const months = new Set(placesOf(word, { month: 'long' }, firsts));

  return months.size === 1 ? [...months][0] : undefined;
}

function isFiller(word: string): boolean {
  return FILLERS.includes(word.toLowerCase());
}

function isWeekday(word: string): boolean {
  const week = Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, day + 1));

  return placesOf(word, { weekday: 'long' }, week).length > 0;
}
