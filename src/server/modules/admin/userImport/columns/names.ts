import { toSearchText } from '@server/platform/lists/search';

const EAST_ASIAN = /^[\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}\p{Script=Katakana}ー]+$/u;
const SUFFIX = /^(jr|sr|i{2,3}|iv|ph\.?d|m\.?d|mba|cpa|esq|inc|ltd|llc|gmbh)\.?$/i;

/** Chinese, Japanese and Korean names put the family name first, with no space. */
export function joinName(first: string, last: string): string {
  return EAST_ASIAN.test(first) && EAST_ASIAN.test(last) ? last + first : `${first} ${last}`.trim();
}

/** Such as "Lee, Ann", but not "Ann Lee, PhD". */
export function isFamilyNameFirst(name: string): boolean {
  const [last, first, ...surplus] = name.split(/ ?[,，] ?/);

  return Boolean(last && first && surplus.length === 0 && !SUFFIX.test(first));
}

/** Without a comma it is not known where the family name ends, so the name stays as written. */
export function toGivenNameFirst(name: string): string {
  const [last = '', first = ''] = name.split(/ ?[,，] ?/);

  return isFamilyNameFirst(name) ? joinName(first, last) : name;
}

/** Whether a name already holds a part, such as the family name, and something besides. */
export function holdsPart(name: string, part: string): boolean {
  const [whole = '', wanted = ''] = [name, part].map((text) =>
    toSearchText(text).replace(/,/g, ''),
  );

  return (
    wanted !== '' &&
    whole !== wanted &&
    (EAST_ASIAN.test(whole)
      ? whole.startsWith(wanted) || whole.endsWith(wanted)
      : ` ${whole} `.includes(` ${wanted} `))
  );
}

/** Whether it has two words, or is in a script that needs no space. */
export function looksWhole(name: string): boolean {
  return !name.includes('@') && (name.includes(' ') || EAST_ASIAN.test(name));
}
