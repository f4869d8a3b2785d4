import type { CsvOptions } from '@contract/http/csvInputs';

/** A number or a date that the spreadsheet should read as one. Never a user's free text. */
export interface Figure {
  figure: string | number;
  /** A date is written `2026-03-01`, and a time `2026-03-01 14:30:00`. */
  kind?: 'date' | 'time';
}

/** A string is text, and is shown as it was typed. */
export type Cell = string | Figure | null;

/**
 * A zero-width space makes a cell text. An apostrophe would be visible, and a tab would be trimmed.
 */
const TEXT_MARK = '\u200B';

// In locales where Excel splits on semicolons, a formula could start in the middle of our cell.
const BEFORE_FORMULA = /(?<=^|[;\t\r\n])(?=["\p{Zs}]*[=+\-@＝＋－＠])|^(?=[\t\r\n])/gu;

/** Such as `007`, `1-2` or `1E5`, which Excel would turn into another number or a date. */
const LIKE_A_FIGURE = /^\d[\d .,:/%Ee+-]*$/;

export function writeCell(cell: Cell, { decimalMark, text }: CsvOptions = {}): string {
  if (typeof cell !== 'string') {
    const figure = String(cell?.figure ?? '');

    return decimalMark === 'comma' ? figure.replace('.', ',') : figure;
  }

  // Even unmarked text must not run as a formula, so it gets the customary apostrophe.
  if (text === 'unmarked') {
    return /^[+-]?[\d .,()/-]*$/.test(cell) ? cell : cell.replace(BEFORE_FORMULA, "'");
  }

  return LIKE_A_FIGURE.test(cell) ? TEXT_MARK + cell : cell.replace(BEFORE_FORMULA, TEXT_MARK);
}
