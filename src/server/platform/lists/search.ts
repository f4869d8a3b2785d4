import { type Expression, sql, type SqlBool } from 'kysely';

/**
 * Accents, Hebrew and Arabic vowel points, and invisible characters. Other scripts need their
 * marks.
 */
const OPTIONAL_MARKS =
  /[\u0300-\u036F]|[\u05B0-\u05BC]|[\u064B-\u0652]|\p{Default_Ignorable_Code_Point}/gu;

/** ASCII spellings of letters that Unicode does not decompose. */
const plainForms: Record<string, string> = {
  ς: 'σ',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ł: 'l',
  '’': "'",
};

const SPECIAL_LETTERS = new RegExp(`[${Object.keys(plainForms).join('')}]`, 'g');

/**
 * Normalises text for searching. Case is folded here because the databases disagree beyond ASCII.
 * Folding goes through upper case, so that `ẞ`, `ß` and `SS` match, as do `ı` and `I`.
 */
export function toSearchText(...texts: string[]): string {
  const unaccented = texts.join('\n').normalize('NFKD').replace(OPTIONAL_MARKS, '');
  const caseless = unaccented.toLowerCase().toUpperCase().toLowerCase();

  return caseless.replace(SPECIAL_LETTERS, (letter) => plainForms[letter] ?? letter).normalize();
}

export function wordsOf(query = ''): string[] {
  return [...new Set(toSearchText(query).match(/\S+/g))];
}

export function containsWord(column: `${string}.${string}`, word: string): Expression<SqlBool> {
  const pattern = `%${word.replace(/[!%_]/g, '!$&')}%`;

  return sql`${sql.ref(column)} like ${pattern} escape '!'`;
}

/** True where a column of search text holds every word of the query, in any order. */
export function matchesWords(column: `${string}.searchText`, query?: string): Expression<SqlBool> {
  const conditions = wordsOf(query).map((word) => containsWord(column, word));

  return sql`(${sql.join([sql`true`, ...conditions], sql` and `)})`;
}
