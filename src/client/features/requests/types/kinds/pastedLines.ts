import { formatUnambiguous } from '@client/ui/forms/parsing/parseNumber';
import type { FormRow } from '@contract/forms';
import {
  type Interpretation,
  interpretationsOf,
  normaliseInput,
} from '@contract/requests/numberSpellings';

type Part = 'item' | 'quantity' | 'unitPrice' | 'total';
type Layout = Partial<Record<Part, number>>;

/** In order: "Unit price" is a price, "Total price" a total, and "Item no." none of them. */
const headings: [Part | undefined, RegExp][] = [
  [
    undefined,
    /^(#|no|nr|pos|line|sku|unit|uom|einheit|unite|单位|單位|序号|序號)\.?$|^(item|part|art(ikel|icle)?)[ .-]*(no|nr|number|nummer|code|#)|tax|vat\b|mwst|税/,
  ],
  [
    'total',
    /total|gesamt|summe|^sum$|amount|betrag|montant|^import[eo]|bedrag|金[额額]|[小合总總][计計价價]/,
  ],
  [
    'unitPrice',
    /price|cost|rate|each|preis|prix|precio|prezzo|preco|prijs|cena|[单單][价價]|[价價]格/,
  ],
  [
    'quantity',
    /qty|quant|units|pcs|hours|menge|anzahl|stuck|qte|cantidad|qta|aantal|ilosc|[数數]量/,
  ],
  [
    'item',
    /descri|item|product|name|artikel|article|bezeichnung|beschreibung|designation|libelle|concepto|articulo|articolo|omschrijving|nazwa|名[称稱]|品名|[项項]目|商品|物品/,
  ],
];
const TOTAL_ROW =
  /^((sub|grand)[ -]?)?(total|totale|totaal|sum|summe|gesamt|gesamtsumme|[小合总總][计計])[:：]?$/i;

const digitsOf = (cell: string): string =>
  normaliseInput(cell).replace(/^\D*?(?=[.,]?\d)|\D+$/g, '');
const isNumber = (cell = ''): boolean =>
  /^(\p{L}{0,3}\p{Sc}|[A-Z]{3} |[-+( ])*[\d.,' ]*\d[^\d]{0,8}$/u.test(normaliseInput(cell));
const meaningsOf = (cell = ''): Interpretation[] => interpretationsOf(digitsOf(cell));

/** Turns cells from a spreadsheet into line items. What cannot be read stays as it was, to be mended. */
export function toPastedLines(cells: string[][], startsAt: string): FormRow[] {
  const headerIndex = cells.findIndex(
    (row) => Object.keys(readHeader(row)).length > 1 && !row.some(isNumber),
  );
  const hasHeader =
    headerIndex >= 0 && !cells.slice(0, headerIndex).some((row) => row.slice(1).some(isNumber));
  const body = cells
    .slice(hasHeader ? headerIndex + 1 : 0)
    .filter((row) => !TOTAL_ROW.test(row.find(Boolean) ?? ''));
  const layout = hasHeader
    ? withText(readHeader(cells[headerIndex] ?? []), body)
    : guessLayout(body, startsAt);
  // Without a quantity, a line's total is its price.
  const { item, quantity, unitPrice = quantity === undefined ? layout.total : undefined } = layout;
  const numbers = body.flatMap((row) => [
    row[quantity ?? -1],
    row[unitPrice ?? -1],
    row[layout.total ?? -1],
  ]);
  const decimalMark = findDecimalMark(numbers);

  return body.map((row) => ({
    ...(item !== undefined && { item: row[item] ?? '' }),
    ...(quantity !== undefined && { quantity: settle(row[quantity], decimalMark) }),
    ...(unitPrice !== undefined && { unitPrice: settle(row[unitPrice], decimalMark) }),
  }));
}

function readHeader(row: string[]): Layout {
  const layout: Layout = {};

  for (const [index, cell] of row.entries()) {
    const plain = cell
      .toLowerCase()
      .normalize('NFD')
      .replace(/\p{M}|\(.*\)/gu, '')
      .trim();
    const part = headings.find(([, words]) => words.test(plain))?.[0];

    if (part && (layout[part] === undefined || /descri/.test(plain))) {
      layout[part] = index;
    }
  }

  return layout;
}

function columnsOf(body: string[][]): { texts: number[]; numbers: number[] } {
  const width = body.reduce((widest, { length }) => Math.max(widest, length), 0);
  const filled = [...Array(width).keys()].filter((index) => body.some((row) => row[index]));
  const numbers = filled.filter(
    (index) =>
      2 * body.filter((row) => isNumber(row[index])).length >=
      body.filter((row) => row[index]).length,
  );

  return { texts: filled.filter((index) => !numbers.includes(index)), numbers };
}

/** Adds the item's column, if no heading has named it: the one with the most text. */
function withText(layout: Layout, body: string[][]): Layout {
  const lengthOf = (index: number): number =>
    body.reduce((sum, row) => sum + (row[index]?.length ?? 0), 0);

  return { item: columnsOf(body).texts.sort((a, b) => lengthOf(b) - lengthOf(a))[0], ...layout };
}

function guessLayout(body: string[][], startsAt: string): Layout {
  const { texts, numbers } = columnsOf(body);

  // Only numbers: they fill the fields from the one that was pasted into.
  if (texts.length === 0) {
    const parts = ['item', 'quantity', 'unitPrice'];

    return Object.fromEntries(
      parts
        .slice(parts.indexOf(startsAt))
        .slice(0, numbers.length)
        .map((part, index) => [part, numbers[index]]),
    );
  }

  const { item = 0 } = withText({}, body);
  const after = numbers.filter((index) => index > item);
  // Numbers before the item are positions or codes, unless too few follow it.
  const [first, second, total] = after.length > 1 ? after : numbers.slice(-2);
  const isPrice = (index: number): boolean =>
    body.some((row) => /[.,]\d|\p{Sc}/u.test(row[index] ?? ''));

  return second === undefined && first !== undefined && isPrice(first)
    ? { item, unitPrice: first }
    : { item, quantity: first, unitPrice: second, total };
}

/** One sheet has one decimal mark, which a number such as 4,50 or 1.234.567 gives away. */
function findDecimalMark(cells: (string | undefined)[]): string | undefined {
  const marks = new Set(
    cells.flatMap((cell = '') => {
      const [only, other] = meaningsOf(cell);
      const groupMark = /[.,](?=\d{3})/.exec(digitsOf(cell))?.[0];

      return !only || other
        ? []
        : (only.decimalMark ?? { '.': ',', ',': '.' }[groupMark ?? ''] ?? []);
    }),
  );

  return marks.size === 1 ? [...marks][0] : undefined;
}

/** Rewrites a number such as 1.234 that the sheet's decimal mark settles. Otherwise its field asks. */
function settle(cell = '', decimalMark?: string): string {
  const meanings = meaningsOf(cell);
  const meant = meanings.find((meaning) => meaning.decimalMark === decimalMark) ?? meanings[0];

  return decimalMark && meant && meanings.length > 1
    ? normaliseInput(cell).replace(digitsOf(cell), formatUnambiguous(meant.value))
    : cell;
}
