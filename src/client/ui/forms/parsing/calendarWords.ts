import { languageInfo, languages } from '@locales/languages';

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
export function monthNamed(word: string): number | undefined {
  const firsts = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 1));
  const months = new Set(placesOf(word, { month: 'long' }, firsts));

  return months.size === 1 ? [...months][0] : undefined;
}

export function isFiller(word: string): boolean {
  return FILLERS.includes(word.toLowerCase());
}

export function isWeekday(word: string): boolean {
  const week = Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, day + 1));

  return placesOf(word, { weekday: 'long' }, week).length > 0;
}
