import { DAY_MS } from '../../durations';
import type { Cell, Figure } from '../csvCells';

const MAX_CELL_LENGTH = 32_767;
/** A spreadsheet keeps this many digits of a number. */
const MAX_DIGITS = 15;
const SERIAL_OF_1970 = 25_569;
/** Spreadsheets disagree on the dates before 1 March 1900. */
const FIRST_SERIAL = 61;

/** Number formats. A cell's style is its format's index here, from 2 on: 0 is plain, 1 the header. */
export const FORMATS = [
  'yyyy\\-mm\\-dd',
  'yyyy\\-mm\\-dd\\ hh:mm:ss',
  '#,##0.0',
  '#,##0.00',
  '#,##0.000',
  '#,##0.0000',
];
export const styles = { plain: 0, header: 1, date: 2, time: 3 };

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function columnName(index: number): string {
  return (
    (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') +
    String.fromCharCode(65 + (index % 26))
  );
}

export function cellXml(reference: string, cell: Cell, textStyle = styles.plain): string {
  const text = typeof cell === 'string' ? cell : String(cell?.figure ?? '');
  const number =
    text !== '' && cell !== null && typeof cell !== 'string'
      ? toNumber(text, cell.kind)
      : undefined;

  if (number) {
    return `<c r="${reference}" s="${number.style}"><v>${number.value}</v></c>`;
  }

  return text === ''
    ? ''
    : `<c r="${reference}" s="${textStyle}" t="inlineStr"><is><t xml:space="preserve">${toCellText(text)}</t></is></c>`;
}

/** Undefined for a figure that a spreadsheet would change, which is then written as text. */
function toNumber(
  figure: string,
  kind: Figure['kind'],
): { value: string | number; style: number } | undefined {
  if (kind) {
    const value =
      Date.parse(kind === 'date' ? figure : `${figure.replace(' ', 'T')}Z`) / DAY_MS +
      SERIAL_OF_1970;

    return value >= FIRST_SERIAL ? { value, style: styles[kind] } : undefined;
  }

  const decimals = figure.split('.')[1]?.length ?? 0;
  const style =
    decimals > 0 && styles.time + decimals < FORMATS.length + 2
      ? styles.time + decimals
      : styles.plain;

  return figure.replace(/\D/g, '').replace(/^0+|0+$/g, '').length <= MAX_DIGITS
    ? { value: figure, style }
    : undefined;
}

function toCellText(typed: string): string {
  const text = typed.replaceAll('\u200B', '').replaceAll('\r\n', '\n');
  const fitting =
    text.length > MAX_CELL_LENGTH
      ? `${text.slice(0, MAX_CELL_LENGTH - 1).replace(/\p{Cs}$/u, '')}…`
      : text;

  // XML cannot hold control characters, so the format has an escape, which needs escaping itself.
  return escapeXml(fitting).replace(
    /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\uFFFE\uFFFF]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}
