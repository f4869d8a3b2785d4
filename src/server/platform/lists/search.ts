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

/** Hyphens and spaces come in many kinds that look alike, above all in pasted text. */
export function withPlainPunctuation(text: string): string {
  return text
    .replace(/[\p{Pd}\u2212\u2043]/gu, '-')
    .replace(/[‘ʼ]/g, "'")
    .replace(/[^\S\n]+/g, ' ');
}

/** Writes `Müller` as `Mueller`, as people do whose keyboard has no umlauts. */
export function withUmlautsSpelledOut(text: string): string {
  return text
    .normalize()
    .replace(/[äöüø]/gi, '$&e')
    .replace(/å/gi, 'aa');
}

/** The search forms under which a typed word or phrase may be stored. */
export function spellingsOf(typed: string): string[] {
  const forms = [typed, withUmlautsSpelledOut(typed)].map((text) => toSearchText(text));

  return [...new Set([...forms, ...forms.map(withPlainPunctuation)])].filter(
    (form) => form.trim() !== '',
  );
}

/** For a name, which is stored as `muller` alone. Short words would match too much that way. */
export function nameSpellingsOf(typed: string): string[] {
  const spellings = spellingsOf(typed);
  const shortened = spellings.map((form) => form.replace(/(?<!q)([aou])e(?=\p{L})/gu, '$1'));

  return [...new Set([...spellings, ...shortened.filter(({ length }) => length > 3)])];
}

const QUOTED = /["“”„«»＂「」]([^"“”„«»＂「」]+)["“”„«»＂「」]/g;

/** Splits a query into its phrases in quotes, and the rest. */
export function splitPhrases(query = ''): { phrases: string[]; rest: string } {
  return {
    phrases: [...query.matchAll(QUOTED)].map(([, phrase = '']) =>
      phrase.replace(/\s+/g, ' ').trim(),
    ),
    rest: query.replace(QUOTED, ' '),
  };
}

/** A quotation mark at the start of a word is a phrase that is still being typed. */
export function wordsOf(text: string): string[] {
  return [...new Set(text.replace(/(?<=^|\s)["“„«「](?=\S)/g, '').match(/\S+/g))];
}

export function containsWord(column: `${string}.${string}`, word: string): Expression<SqlBool> {
  const pattern = `%${word.replace(/[!%_]/g, '!$&')}%`;

  return sql`${sql.ref(column)} like ${pattern} escape '!'`;
}

export function containsAny(
  column: `${string}.${string}`,
  spellings: string[],
): Expression<SqlBool> {
  return sql`(${sql.join(
    spellings.map((spelling) => containsWord(column, spelling)),
    sql` or `,
  )})`;
}

/** True where a column of search text holds every word and phrase of the query, in any order. */
export function matchesWords(column: `${string}.searchText`, query?: string): Expression<SqlBool> {
  const { phrases, rest } = splitPhrases(query);
  const conditions = [...phrases, ...wordsOf(rest)]
    .map(nameSpellingsOf)
    .filter(({ length }) => length > 0)
    .map((spellings) => containsAny(column, spellings));

  return sql`(${sql.join([sql`true`, ...conditions], sql` and `)})`;
}
