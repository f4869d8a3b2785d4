import { MAX_CELLS, MAX_COLUMNS, MAX_SHEET_ROWS } from './bounds';
import { CellText } from './CellText';
import { forEachYielding, type Row, type Sheet } from './table';
import type { XmlArchive } from './XmlArchive';

type Worksheet = Pick<Sheet, 'rows' | 'isTooLarge'> & { cellCount: number };

const isTrue = (flag?: string): boolean => flag === '1' || flag === 'true';

/** Keeps only the cells that have a value, so formatting costs no memory. */
export async function readWorksheet(
  archive: XmlArchive,
  path: string,
  strings: string[],
  maxCells: number,
): Promise<Worksheet> {
  const sheet: Worksheet = { rows: [], cellCount: 0 };
  const merged: string[] = [];
  const content = new CellText();
  let row: Row = { line: 0, cells: [] };
  let cell = { index: -1, type: '', isFormula: false };

  function addCell(): void {
    const value = valueOf(cell, content.take(), strings);

    if (value.trim() === '') {
      return;
    }

    sheet.isTooLarge ||=
      cell.index >= MAX_COLUMNS ||
      sheet.cellCount > maxCells ||
      sheet.rows.length >= MAX_SHEET_ROWS;

    if (!sheet.isTooLarge) {
      while (row.cells.length <= cell.index) {
        row.cells.push('');
        sheet.cellCount += 1;
      }

      row.cells[cell.index] = value;
    }
  }

  await archive.read(path, {
    open(name, { r, t = '', hidden, ref }) {
      content.open(name);

      if (name === 'row') {
        row = { line: Number(r) || row.line + 1, cells: [], isHidden: isTrue(hidden) };
        cell.index = -1;
      } else if (name === 'c') {
        cell = { index: r ? columnOf(r) : cell.index + 1, type: t, isFormula: false };
      } else if (name === 'f') {
        cell.isFormula = true;
      } else if (name === 'mergeCell' && ref) {
        merged.push(ref);
      }
    },
    text: (text) => content.add(text),
    close(name) {
      content.close(name);

      if (name === 'c') {
        addCell();
      } else if (name === 'row' && row.cells.length > 0) {
        sheet.rows.push(row);
      }
    },
  });
  await fillMerged(sheet.rows, merged);

  return sheet;
}

function valueOf(
  { type, isFormula }: { type: string; isFormula: boolean },
  text: string,
  strings: string[],
): string {
  if (text === '') {
    // A formula that was never calculated has no value, which is not the same as an empty one.
    return type === 'e' || (isFormula && type !== 'str') ? '#N/A' : '';
  }

  if (type === 'b') {
    return isTrue(text) ? 'TRUE' : 'FALSE';
  }

  return type === 's' ? (strings[Number(text)] ?? '#REF!') : text;
}

function columnOf(reference: string): number {
  const letters = /^[A-Z]*/i.exec(reference)?.[0] ?? '';

  return Math.max(
    [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) - 1,
    0,
  );
}

/** A cell that is merged downwards, such as one role beside five people, holds for each row. */
async function fillMerged(rows: Row[], ranges: string[]): Promise<void> {
  const indexes = new Map(rows.map(({ line }, index) => [line, index]));
  let cellsLeft = MAX_CELLS;

  await forEachYielding(ranges, (range) => {
    const [first = 0, last = 0] = range.match(/\d+/g)?.map(Number) ?? [];
    const column = columnOf(range);
    const start = indexes.get(first) ?? rows.length;
    const value = rows[start]?.cells[column];

    for (let index = start + 1; value && cellsLeft > 0; index += 1) {
      const row = rows[index];

      if (!row || row.line > last) {
        return;
      }

      cellsLeft -= column + 1;
      row.cells = Array.from({ length: Math.max(row.cells.length, column + 1) }, (_, at) =>
        at === column ? value : (row.cells[at] ?? ''),
      );
    }
  });
}
