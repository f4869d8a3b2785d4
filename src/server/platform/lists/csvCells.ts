/** A number or a date that the spreadsheet should read as one. Never a user's free text. */
export interface Figure {
  figure: string | number;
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

export function writeCell(cell: Cell): string {
  if (typeof cell !== 'string') {
    return String(cell?.figure ?? '');
  }

  return LIKE_A_FIGURE.test(cell) ? TEXT_MARK + cell : cell.replace(BEFORE_FORMULA, TEXT_MARK);
}
