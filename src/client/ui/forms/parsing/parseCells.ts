/** A cell in quotes, as a spreadsheet copies one that holds a line break, or a plain one. */
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/gy;

/** The rows of cells that were copied from a spreadsheet. None if the text is a single cell. */
export function parseCells(text: string): string[][] {
  const rows: string[][] = [];
  let row: string[] = [];

  for (const [, quoted, plain = '', end] of text.replace(/\r\n?/g, '\n').matchAll(CELL)) {
    const cell = quoted === undefined ? plain : unquote(quoted);

    row.push(cell.replace(/\s+/g, ' ').trim());

    if (end !== '\t') {
      rows.push(row);
      row = [];
    }
  }

  const filled = rows.filter((cells) => cells.some(Boolean));

  return filled.length > 1 || filled.some((cells) => cells.filter(Boolean).length > 1)
    ? filled
    : [];
}

/** Only a cell with a line break, a tab or a quote is put in quotes. Other quotes are its own. */
function unquote(inner: string): string {
  return /["\t\n]/.test(inner) ? inner.replaceAll('""', '"') : `"${inner}"`;
}
