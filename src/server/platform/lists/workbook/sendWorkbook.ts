import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';

import type { FastifyReply } from 'fastify';
import { Zip, ZipDeflate } from 'fflate';

import type { Cell } from '../csvCells';
import type { Sheet } from '../sendCsv';
import { cellXml, columnName, styles } from './cells';
import { fixedParts, SHEET_END, sheetPath, sheetStart, WORKBOOK_TYPE } from './parts';

/** A sheet's limit in every spreadsheet, with its header. */
const MAX_SHEET_ROWS = 1_048_576;
/** Keeps a sheet under a zip entry's 4 GiB, at three bytes a character. */
const MAX_SHEET_LENGTH = 2 ** 30;
const MAX_NAME_LENGTH = 26;
const MIN_COLUMN_WIDTH = 20;
const CHUNK_LENGTH = 64 * 1024;

export interface Worksheet {
  name: string;
  headers: string[];
  rows: AsyncIterable<Cell[]>;
}

/** A piece of the zip entry at `path`. */
interface Piece {
  path: string;
  xml: string;
  isLast: boolean;
}

export function toWorksheet<Row>({ name, columns, rows }: Sheet<Row>): Worksheet {
  async function* readCells(): AsyncGenerator<Cell[]> {
    for await (const row of rows) {
      yield columns.map(({ cell }) => cell(row));
    }
  }

  return { name, headers: columns.map(({ header }) => header), rows: readCells() };
}

/** Rows are read only as fast as the client downloads them. `name` is in ASCII, without `.xlsx`. */
export function sendWorkbook(reply: FastifyReply, name: string, sheets: Worksheet[]): FastifyReply {
  return reply
    .type(WORKBOOK_TYPE)
    .header('content-disposition', `attachment; filename="${name}.xlsx"`)
    .send(Readable.from(writeWorkbook(sheets), { objectMode: false }));
}

export async function* writeWorkbook(
  sheets: Worksheet[],
  maxRows = MAX_SHEET_ROWS,
): AsyncGenerator<Buffer> {
  const output: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) {
      throw error;
    }

    output.push(bytes);
  });
  let entry: ZipDeflate | undefined;

  for await (const { path, xml, isLast } of writePieces(sheets, maxRows)) {
    if (entry?.filename !== path) {
      entry = new ZipDeflate(path, { level: 3 });
      zip.add(entry);
    }

    entry.push(Buffer.from(xml), isLast);
    yield Buffer.concat(output.splice(0));
    await setImmediate();
  }

  zip.end();
  yield Buffer.concat(output);
}

/** A list that does not fit on one sheet goes on in another, such as "Requests (2)". */
async function* writePieces(sheets: Worksheet[], maxRows: number): AsyncGenerator<Piece> {
  const names: string[] = [];

  for (const { name, headers, rows } of sheets) {
    const letters = headers.map((_header, index) => columnName(index));
    const rowXml = (line: number, cells: Cell[], style?: number): string =>
      `<row r="${line}">${cells.map((cell, index) => cellXml(`${letters[index]}${line}`, cell, style)).join('')}</row>`;
    const start =
      sheetStart(headers.map(({ length }) => Math.max(MIN_COLUMN_WIDTH, length + 2))) +
      rowXml(1, headers, styles.header);
    const title = name.slice(0, MAX_NAME_LENGTH);
    const piece = (xml: string, isLast: boolean): Piece => ({
      path: sheetPath(names.length - 1),
      xml,
      isLast,
    });
    let [xml, line, length, part] = [start, 1, 0, 1];

    names.push(title);

    for await (const cells of rows) {
      if (line === maxRows || length > MAX_SHEET_LENGTH) {
        yield piece(xml + SHEET_END, true);
        [xml, line, length, part] = [start, 1, 0, part + 1];
        names.push(`${title} (${part})`);
      }

      line += 1;
      xml += rowXml(line, cells);

      if (xml.length >= CHUNK_LENGTH) {
        yield piece(xml, false);
        [xml, length] = ['', length + xml.length];
      }
    }

    yield piece(xml + SHEET_END, true);
  }

  yield* fixedParts(names).map(([path, xml]) => ({ path, xml, isLast: true }));
}
