export const DEFAULT_CURRENCY = 'USD';

/** Fifteen digits, so that minor units are always exact in a JavaScript number. */
const MAX_MINOR_UNITS = 999_999_999_999_999;

const PLAIN_DECIMAL = /^(\d+)(?:\.(\d+))?$/;

// ISO 4217's exceptions to two decimals. `Intl` follows local custom instead, and changes with it.
const decimalsByCurrency = new Map([
  ...having(0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'),
  ...having(3, 'BHD IQD JOD KWD LYD OMR TND'),
  ...having(4, 'CLF UYW'),
]);

function having(decimals: number, codes: string): [string, number][] {
  return codes.split(' ').map((code) => [code, decimals]);
}

export type AmountReading =
  | { ok: true; minorUnits: number }
  | { ok: false; code: 'invalid_amount'; params?: undefined }
  | { ok: false; code: 'too_many_decimals' | 'too_big'; params: { limit: number | string } };

export function isCurrency(code: string): boolean {
  return Intl.supportedValuesOf('currency').includes(code);
}

export function decimalsOf(currency: string): number {
  return decimalsByCurrency.get(currency) ?? 2;
}

/** Reads a plain positive decimal such as `12.50`. It never rounds. */
export function parseAmount(amount: string, currency: string): AmountReading {
  const [, whole, fraction = ''] = PLAIN_DECIMAL.exec(amount) ?? [];
  const decimals = decimalsOf(currency);

  if (whole === undefined) {
    return { ok: false, code: 'invalid_amount' };
  }

  // Surplus zeros are rejected too: in much of the world `12.500` means twelve thousand.
  if (fraction.length > decimals) {
    return { ok: false, code: 'too_many_decimals', params: { limit: decimals } };
  }

  const minorUnits = Number(whole + fraction.padEnd(decimals, '0'));

  if (minorUnits === 0) {
    return { ok: false, code: 'invalid_amount' };
  }

  if (minorUnits > MAX_MINOR_UNITS) {
    return { ok: false, code: 'too_big', params: { limit: toDecimal(MAX_MINOR_UNITS, currency) } };
  }

  return { ok: true, minorUnits };
}

/** Writes minor units as the API does: a plain decimal with exactly the currency's decimals. */
export function toDecimal(minorUnits: number | bigint, currency: string): string {
  const decimals = decimalsOf(currency);
  const digits = String(minorUnits).padStart(decimals + 1, '0');

  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}
