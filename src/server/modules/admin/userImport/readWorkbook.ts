import { unzipSync } from 'fflate';
import readExcelFile, { type Sheet } from 'read-excel-file/node';

import { limits } from '@contract/limits';
import { HttpError, tooLarge } from '@server/platform/errors/HttpError';

import { MAX_CELLS, tooManyRows } from './bounds';
import { findHeader, MAX_ROWS_ABOVE_HEADER, type Table } from './columns';
import { UnreadableFileError } from './importErrors';

const MAX_UNPACKED_BYTES = 64 * 1024 * 1024;

/** Detects a zip file (.xlsx) or an OLE container (.xls, or a password-protected workbook). */
export function isWorkbook(bytes: Buffer): boolean {
  return ['504b0304', 'd0cf11e0'].includes(bytes.subarray(0, 4).toString('hex'));
}

/** The one sheet that holds a list of users, wherever it is. */
export async function readWorkbook(bytes: Buffer): Promise<Table> {
  const tables = (await readSheets(bytes)).flatMap(({ sheet, data }) => {
    const rows = data
      .map((cells, index) => ({ line: index + 1, cells: cells.map((cell) => String(cell ?? '')) }))
      .filter(({ cells }) => cells.some((cell) => cell.trim() !== ''));

    const header = findHeader(rows.slice(0, MAX_ROWS_ABOVE_HEADER));

    return header ? [{ sheet, header, rows: rows.filter(({ line }) => line > header.line) }] : [];
  });

  const [table = tables[0], ...others] = tables.filter(({ rows }) => rows.length > 0);

  if (!table) {
    throw new UnreadableFileError(1, 'no_header');
  }

  if (others.length > 0) {
    const sheets = [table, ...others].map(({ sheet }) => `"${sheet}"`).join(', ');

    throw new UnreadableFileError(1, 'several_sheets', { sheets });
  }

  return table;
}

async function readSheets(bytes: Buffer): Promise<Sheet[]> {
  try {
    assertWithinLimits(bytes);

    return await readExcelFile(bytes);
  } catch (error) {
    throw error instanceof HttpError ? error : new UnreadableFileError(1, 'unreadable_workbook');
  }
}

/** Guards against zip bombs, and against a distant cell reference that implies a huge grid. */
function assertWithinLimits(bytes: Buffer): void {
  let unpackedBytes = 0;

  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      unpackedBytes += originalSize;

      if (unpackedBytes > MAX_UNPACKED_BYTES) {
        throw tooLarge('An unpacked workbook', MAX_UNPACKED_BYTES);
      }

      return name.endsWith('.xml');
    },
  });

  let cells = 0;

  for (const part of Object.values(parts)) {
    const xml = Buffer.from(part).toString('latin1');

    cells += gridSize(xml);

    if (cells > MAX_CELLS || countFilledRows(xml) > limits.importRows + MAX_ROWS_ABOVE_HEADER) {
      throw tooManyRows();
    }
  }
}

/** Rows with formatting but no values do not count. */
function countFilledRows(xml: string): number {
  let [count, previous] = [0, ''];

  for (const [, tag = ''] of xml.matchAll(/<(?:\w+:)?(row|v|is)[\s>]/g)) {
    count += Number(previous === 'row' && tag !== 'row');
    previous = tag;
  }

  return count;
}

function gridSize(xml: string): number {
  let [columns, rows] = [1, 0];

  for (const [, letters = '', digits] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0),
    );
    rows = Math.max(rows, Number(digits));
  }

  return columns * rows;
}
