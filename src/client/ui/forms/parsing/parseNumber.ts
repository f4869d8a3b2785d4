import { ambiguous, normaliseInput, type ParseResult } from './parsing';

const POWERS: Record<string, number> = { 千: 3, 万: 4, 萬: 4, 亿: 8, 億: 8 };

const NUMBER = /^([-+]?) ?([\d.,' ٫٬]*\d[.,]?) ?([千万萬亿億]?)$/;

/** Digit groups of three, or Indian grouping: 12,34,567. */
const GROUPED = /^[1-9]\d{0,2}([.,' ٬])\d{3}(\1\d{3})*$|^[1-9]\d?(,\d\d)+,\d{3}$/;

export interface Interpretation {
  /** A plain decimal without leading or trailing zeros. */
  value: string;
  decimalMark?: string;
}

/** Every number that the text can mean: none, one, or two for input such as 1.234. */
export function interpretationsOf(spelling: string): Interpretation[] {
  const [, sign = '', digits, multiplier = ''] = NUMBER.exec(spelling) ?? [];

  if (digits === undefined) {
    return [];
  }

  // Locales that count in 万 use the point as the decimal separator.
  const marks = multiplier ? ['.'] : ['.', ',', '٫'];
  const power = POWERS[multiplier] ?? 0;
  const meanings: Interpretation[] = [];

  if (isWhole(digits) && !(multiplier && digits.includes('.'))) {
    meanings.push({ value: toPlain(sign, digits, '', power) });
  }

  for (const decimalMark of marks) {
    const [whole = '', fraction, ...surplus] = digits.split(decimalMark);
    const hasOneMark = fraction !== undefined && surplus.length === 0;

    if (hasOneMark && /^\d*$/.test(fraction) && isWhole(whole)) {
      meanings.push({ value: toPlain(sign, whole, fraction, power), decimalMark });
    }
  }

  return meanings;
}

function isWhole(digits: string): boolean {
  return /^\d*$/.test(digits) || GROUPED.test(digits);
}

function toPlain(sign: string, whole: string, fraction: string, power: number): string {
  const padded = fraction.padEnd(power, '0');
  const before = BigInt(whole.replace(/\D/g, '') + padded.slice(0, power));
  const after = padded.slice(power).replace(/0+$/, '');
  const unsigned = after ? `${before}.${after}` : String(before);

  return sign === '-' && unsigned !== '0' ? `-${unsigned}` : unsigned;
}

export function parseNumber(typed: string): ParseResult {
  const [value, ...others] = interpretationsOf(normaliseInput(typed)).map(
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
