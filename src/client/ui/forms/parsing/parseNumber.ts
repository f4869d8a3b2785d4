import {
  interpretationsOf,
  normaliseInput,
  withLeadingMinus,
} from '@contract/requests/numberSpellings';

import { ambiguous, type ParseResult } from './parsing';

export function parseNumber(typed: string): ParseResult {
  const [value, ...others] = interpretationsOf(withLeadingMinus(normaliseInput(typed))).map(
    (meaning) => meaning.value,
  );

  if (value === undefined) {
    return { ok: false, code: 'unreadable_number' };
  }

  return others.length === 0 ? { ok: true, value } : ambiguous([value, ...others]);
}

/** Formats a plain decimal so that it parses in only one way: 1.234 becomes 1.2340. */
export function formatUnambiguous(decimal: string): string {
  if (interpretationsOf(decimal).length < 2) {
    return decimal;
  }

  return decimal.endsWith('0') ? decimal.slice(0, -1) : `${decimal}0`;
}
