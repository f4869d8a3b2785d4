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

/** Accounting writes a negative as `(250.00)` or `250.00-`. In `250.-` the dash stands for no cents. */
export function withLeadingMinus(normalised: string): string {
  const match =
    /^([^\d()+-]*)\(([^()+-]*\d[^()+-]*)\)([^\d()+-]*)$/.exec(normalised) ??
    /^()([^()+-]*\d(?: ?[^\d()+.,-]+)?) ?-([^\d()+-]*)$/.exec(normalised);

  return match ? `-${match.slice(1).join('').trim()}` : normalised;
}
