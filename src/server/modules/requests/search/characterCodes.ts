/*
 * Most Chinese words have one or two characters, too few for an index of trigrams. So such text is
 * also stored with each character as an ASCII code, which is a trigram by itself.
 */

const RUNS = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]+/gu;

const encode = (run: string): string =>
  ` ${Array.from(run, (character) => character.codePointAt(0)?.toString(36)).join(' ')} `;

/** One line for each run of such characters. Empty if there is none. */
export function toCodes(text: string): string {
  return [...new Set(text.match(RUNS))].map(encode).join('\n');
}

/** Whether its codes alone find a word. */
export function isCoded(word: string): boolean {
  return word.match(RUNS)?.[0] === word;
}
