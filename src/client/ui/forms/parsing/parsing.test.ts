import fc from 'fast-check';

import { toDecimal } from '@contract/requests/money';

import { formatParsed } from './formatParsed';
import { parseDate } from './parseDate';
import { parseMoney } from './parseMoney';
import { parseNumber, formatUnambiguous } from './parseNumber';

const SEEDED = { seed: 20260301, numRuns: 1000 };

const locales = fc.constantFrom(
  ...['en-US', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'pt-BR', 'sv-SE', 'ru-RU', 'zh-CN', 'ja-JP'],
  ...['ar-EG', 'fa-IR', 'bn-BD', 'zh-u-nu-fullwide'],
);

const amounts = fc
  .tuple(
    fc.oneof(fc.integer({ min: 1, max: 999_999 }), fc.integer({ min: 1, max: 10 ** 15 - 1 })),
    fc.constantFrom('USD', 'EUR', 'CNY', 'INR', 'CHF', 'JPY', 'KRW', 'KWD', 'BHD'),
  )
  .map(([minorUnits, currency]) => ({ amount: toDecimal(minorUnits, currency), currency }));

describe('amounts', () => {
  test.each([
    ['420', 'USD', '420.00'],
    [' 12.50 ', 'USD', '12.50'],
    ['12,5', 'EUR', '12.50'],
    ['$.50', 'USD', '0.50'],
    ['1,234', 'USD', '1234.00'],
    ['1,234.50', 'USD', '1234.50'],
    ['1.234,50 €', 'EUR', '1234.50'],
    ['1\u202f234,50', 'EUR', '1234.50'],
    ['Fr. 1’234.–', 'CHF', '1234.00'],
    ["1'234.50", 'CHF', '1234.50'],
    ['Rs. 12,34,567', 'INR', '1234567.00'],
    ['￥１，２３４．５', 'CNY', '1234.50'],
    ['١٬٢٣٤٫٥٠', 'EGP', '1234.50'],
    ['1.5万', 'JPY', '15000'],
    ['1.234万元', 'CNY', '12340.00'],
    ['usd 5', 'USD', '5.00'],
    ['0.125', 'KWD', '0.125'],
    ['9,999,999,999,999.99', 'USD', '9999999999999.99'],
  ])('%s in %s is %s', (typed, currency, value) => {
    expect(parseMoney(typed, currency, 'en')).toEqual({ ok: true, value });
  });

  test.each([
    ['1.234', 'KWD', 'en', ['1234.000', '1.234']],
    ['1,234', 'KWD', 'en', ['1234.000', '1.234']],
    ['12.500', 'USD', 'en', ['12500.00', '12.50']],
    ['12.345', 'USD', 'en', ['12345.00']],
    ['12,500', 'EUR', 'de', ['12500.00', '12.50']],
  ])('%s in %s is ambiguous in %s', (typed, currency, locale, choices) => {
    expect(parseMoney(typed, currency, locale)).toEqual({ ok: false, code: 'ambiguous', choices });
  });

  test.each([
    ['€5', 'USD', 'other_currency'],
    ['5 CAD', 'USD', 'other_currency'],
    ['HK$5', 'USD', 'other_currency'],
    ['5元', 'JPY', 'other_currency'],
    ['12.5', 'JPY', 'too_many_decimals'],
    ['0.005', 'USD', 'too_many_decimals'],
    ...[
      'a lot',
      '1,23,4',
      '1.2.3',
      '12 50',
      '1e3',
      '10²',
      '5k',
      '(5',
      '-5-',
      '1万5',
      '5-6',
      '--5',
    ].map((typed) => [typed, 'USD', 'invalid_amount']),
  ])('%s in %s is rejected as %s', (typed, currency, code) => {
    expect(parseMoney(typed, currency, 'en')).toMatchObject({ ok: false, code });
  });

  test('a unit price may have fractions of a cent', () => {
    expect(parseMoney('0.125', 'USD', 'en', true)).toEqual({ ok: true, value: '0.125' });
    expect(parseMoney('1,234', 'USD', 'en', true)).toEqual({ ok: true, value: '1234.00' });
    expect(parseMoney('1.234', 'USD', 'en', true)).toMatchObject({ choices: ['1234.00', '1.234'] });
  });

  test('every locale’s format parses exactly, or is ambiguous with the right value among the choices', () => {
    fc.assert(
      fc.property(amounts, locales, locales, ({ amount, currency }, writer, reader) => {
        const decimals = amount.split('.')[1]?.length ?? 0;
        const written = new Intl.NumberFormat(writer, {
          style: 'currency',
          currency,
          currencyDisplay: 'code',
          minimumFractionDigits: decimals,
        }).format(amount as Intl.StringNumericLiteral);
        const parsed = parseMoney(written, currency, reader);

        expect(parsed.ok ? [parsed.value] : parsed.choices).toContain(amount);
        expect(parsed.ok || decimals !== 2).toBe(true);
      }),
      SEEDED,
    );
  });

  test('displayed values can be typed back, and prefilled values are never ambiguous', () => {
    fc.assert(
      fc.property(amounts, fc.constantFrom('en', 'zh'), ({ amount, currency }, locale) => {
        const shown = formatParsed(
          { name: '', label: '', kind: 'money', currency },
          amount,
          locale,
        );
        const parsed = parseMoney(shown, currency, locale);

        expect(parsed.ok ? [parsed.value] : parsed.choices).toContain(amount);
        expect(parseMoney(formatUnambiguous(amount), currency, locale)).toEqual({
          ok: true,
          value: amount,
        });
      }),
      SEEDED,
    );
  });
});

test('a number that may be a thousand or a fraction is ambiguous', () => {
  expect(parseNumber('1.234')).toMatchObject({ choices: ['1234', '1.234'] });
  expect(parseNumber('0,125')).toEqual({ ok: true, value: '0.125' });
  expect(parseNumber('−2,5')).toEqual({ ok: true, value: '-2.5' });
});

describe('dates', () => {
  const today = '2026-02-10';

  test.each([
    ...['2026-03-01', '2026/3/1', '20260301', '1 March 2026', 'March 1', 'Mar. 1st, 2026'],
    ...['1.3.2026', '1. 3. 26', '2026年3月1日', '３月１号', '1. März 2026', '1 de marzo de 2026'],
    ...['Sunday, 1 March 2026', '1-Mar-26', '٢٠٢٦/٠٣/٠١'],
  ])('%s is 1 March 2026', (typed) => {
    expect(parseDate(typed, today)).toEqual({ ok: true, value: '2026-03-01' });
  });

  test.each([
    ['13/03/2026', '2026-03-13'],
    ['03/13/2026', '2026-03-13'],
    ['3/3/2026', '2026-03-03'],
    ['29 Feb 2028', '2028-02-29'],
  ])('%s can only be %s', (typed, value) => {
    expect(parseDate(typed, today)).toEqual({ ok: true, value });
  });

  test.each([
    ['01/03/2026', ['2026-03-01', '2026-01-03']],
    ['20 December', ['2026-12-20', '2025-12-20']],
  ])('%s is ambiguous', (typed, choices) => {
    expect(parseDate(typed, today)).toEqual({ ok: false, code: 'ambiguous', choices });
  });

  test.each([
    '30 Feb 2026',
    '2026-02-29',
    '13/13/2026',
    'March 2026',
    'soon',
    '1.3.202',
    '5',
    'not 1 March',
  ])('%s is rejected', (typed) =>
    expect(parseDate(typed, today)).toEqual({ ok: false, code: 'unreadable_date' }),
  );
});
