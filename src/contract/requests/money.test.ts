import fc from 'fast-check';

import { isCurrency, parseAmount, toDecimal } from './money';

test.each([
  ['12.50', 'USD', 1250, '12.50'],
  ['12.5', 'USD', 1250, '12.50'],
  ['0.07', 'USD', 7, '0.07'],
  ['1.15', 'EUR', 115, '1.15'],
  ['1200', 'JPY', 1200, '1200'],
  ['1.005', 'KWD', 1005, '1.005'],
  ['2', 'IQD', 2000, '2.000'],
  ['9999999999999.99', 'USD', 999_999_999_999_999, '9999999999999.99'],
])('%s %s is %d minor units, written %s', (amount, currency, minorUnits, written) => {
  expect(parseAmount(amount, currency)).toEqual({ ok: true, minorUnits });
  expect(toDecimal(minorUnits, currency)).toBe(written);
});

test.each(['', '0', '0.00', '-1', '+1', '1e3', '1,50', '1.', '.5', ' 1', '1\n', '0x10', 'NaN'])(
  '%j is not an amount',
  (amount) => {
    expect(parseAmount(amount, 'USD')).toEqual({ ok: false, code: 'invalid_amount' });
  },
);

test.each([
  ['1.005', 'USD', 2],
  ['12.500', 'EUR', 2],
  ['1.5', 'JPY', 0],
])('%s %s is rejected, not rounded', (amount, currency, limit) => {
  expect(parseAmount(amount, currency)).toEqual({
    ok: false,
    code: 'too_many_decimals',
    params: { limit },
  });
});

test('an amount too large to be exact is rejected', () => {
  expect(parseAmount('10000000000000', 'USD')).toMatchObject({ ok: false, code: 'too_big' });
});

test('every amount round-trips through formatting and parsing', () => {
  const amounts = fc.integer({ min: 1, max: 999_999_999_999_999 });

  fc.assert(
    fc.property(amounts, fc.constantFrom('USD', 'JPY', 'KWD'), (minorUnits, currency) => {
      expect(parseAmount(toDecimal(minorUnits, currency), currency)).toEqual({
        ok: true,
        minorUnits,
      });
    }),
    { seed: 4217 },
  );
});

test('a currency is a known code in capitals', () => {
  expect(['EUR', 'eur', 'ZZZ', ''].filter(isCurrency)).toEqual(['EUR']);
});
