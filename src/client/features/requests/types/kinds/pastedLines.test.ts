import { parseCells } from '@client/ui/forms/parsing/parseCells';
import { parseMoney } from '@client/ui/forms/parsing/parseMoney';
import { parseNumber } from '@client/ui/forms/parsing/parseNumber';

import { toPastedLines } from './pastedLines';

const paste = (text: string, startsAt = 'item') =>
  toPastedLines(parseCells(text), startsAt).map(({ item, quantity, unitPrice }) =>
    [item, quantity, unitPrice].join('|'),
  );

test.each([
  ['no header', 'Desk\t2\t45.50\r\nLamp\t1\t(5.00)\r\n', ['Desk|2|45.50', 'Lamp|1|(5.00)']],
  [
    'a header in another order',
    'Unit price\tItem no.\tDescription\tQty\tTotal\n$45.50\t17\tDesk\t2\t91\nTotal\t\t\t\t91',
    ['Desk|2|$45.50'],
  ],
  [
    'a title and a German header',
    'Angebot\nPos.\tBezeichnung\tMenge\tEinzelpreis\n1\tTisch\t1.000\t4,50 €\n2\tStuhl\t2\t1.200',
    ['Tisch|1000|4,50 €', 'Stuhl|2|1200'],
  ],
  ['a Chinese header', '序号\t名称\t单位\t数量\t单价\t金额\n1\t桌子\t张\t2\t45\t90', ['桌子|2|45']],
  ['positions and totals', '1\tDesk\t2\t45\t90\n2\tLamp\t3\t5\t15', ['Desk|2|45', 'Lamp|3|5']],
  ['the quantity first', '2\tDesk\t45', ['Desk|2|45']],
  [
    'quotes and line breaks',
    '"Desk\n""oak"""\t1\t5\n27" screen\t1\t9',
    ['Desk "oak"|1|5', '27" screen|1|9'],
  ],
  ['a number that could be either', 'Desk\t1\t1.200', ['Desk|1|1.200']],
  ['only items', 'Desk\nLamp', ['Desk||', 'Lamp||']],
  ['one cell', 'Desk\n', []],
])('cells with %s become lines', (_form, text, lines) => {
  expect(paste(text)).toEqual(lines);
});

test('numbers alone fill the fields from the one that they are pasted into', () => {
  expect(paste('4\n5', 'unitPrice')).toEqual(['||4', '||5']);
});

test.each([
  ['(250.00)', '-250.00'],
  ['250.00-', '-250.00'],
  ['($1,250.00)', '-1250.00'],
  ['$ (250.00)', '-250.00'],
  ['250,00- $', '-250.00'],
  ['250,00 USD-', '-250.00'],
  ['250.-', '250.00'],
  ['(-250)', undefined],
  ['-250-', undefined],
])('the amount %s is %s', (typed, value) => {
  expect(parseMoney(typed, 'USD', 'en', true).value).toBe(value);
});

test('a quantity can be negative in the same ways', () => {
  expect(['(2)', '2-'].map((typed) => parseNumber(typed).value)).toEqual(['-2', '-2']);
});
