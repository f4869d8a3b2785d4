import type { LineItem } from './fieldValues';
import { decimalsOf } from './money';

type Priced = Pick<LineItem, 'quantity' | 'unitPrice'>;

const decimalsIn = (decimal: string): number => decimal.split('.')[1]?.length ?? 0;

/** In minor units, rounded half away from zero. Both numbers must be plain decimals. */
function minorUnitsOf({ quantity, unitPrice }: Priced, decimals: number): bigint {
  const product = BigInt(quantity.replace('.', '')) * BigInt(unitPrice.replace('.', ''));
  const divisor = 10n ** BigInt(decimalsIn(quantity) + decimalsIn(unitPrice));
  const half = product < 0n ? -divisor : divisor;

  return (2n * product * 10n ** BigInt(decimals) + half) / (2n * divisor);
}

/** The exact total as a plain decimal. Each line is rounded first, as on an invoice. */
export function totalOf(lines: Priced[], currency: string): string {
  const decimals = decimalsOf(currency);
  const total = lines.reduce((sum, line) => sum + minorUnitsOf(line, decimals), 0n);
  const digits = String(total < 0n ? -total : total).padStart(decimals + 1, '0');
  const unsigned =
    decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;

  return total < 0n ? `-${unsigned}` : unsigned;
}
