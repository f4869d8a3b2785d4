import type { MessageParams } from '@contract/http/errors';

export type ParseResult =
  | { ok: true; value: string }
  | {
      ok: false;
      code: string;
      params?: MessageParams;
      /** The possible values of an ambiguous input. */
      choices?: string[];
    };

export function ambiguous(meanings: string[]): ParseResult {
  return { ok: false, code: 'ambiguous', choices: meanings };
}

const DIGIT = /\p{Nd}/u;

/** Unicode lays every script's digits out in runs from zero to nine. */
function valueOfDigit(digit: string): string {
  const codePoint = digit.codePointAt(0) ?? 0;
  let zero = codePoint;

  while (DIGIT.test(String.fromCodePoint(zero - 1))) {
    zero -= 1;
  }

  return String((codePoint - zero) % 10);
}

/** Converts digits and punctuation to ASCII, and strips invisible characters from pasted text. */
export function normaliseInput(typed: string): string {
  return (
    typed
      // Normalising would turn 10² into 102.
      .replace(/\p{No}/gu, '\uFFFD')
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '')
      .replace(/\p{Nd}/gu, valueOfDigit)
      .replace(/[\p{Pd}−]/gu, '-')
      .replace(/[’‘]/g, "'")
      .replace(/。/g, '.')
      .replace(/،/g, ',')
      .replace(/\s+/g, ' ')
      .trim()
  );
}
