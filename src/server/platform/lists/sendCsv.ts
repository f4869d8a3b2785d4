import { Readable } from 'node:stream';

import { stringify } from 'csv-stringify/sync';
import type { FastifyReply } from 'fastify';

import type { CsvOptions } from '@contract/http/csvInputs';

import { type Cell, writeCell } from './csvCells';

/** Without it, Excel reads the file in the system's own code page. */
const BYTE_ORDER_MARK = '\uFEFF';

const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t' };
const CHUNK_LENGTH = 64 * 1024;

export interface Column<Row> {
  header: string;
  cell: (row: Row) => Cell;
}

export interface Sheet<Row> {
  /** In ASCII, without `.csv`. */
  name: string;
  columns: Column<Row>[];
  /** For example from `readAll`. They are read only as fast as the client downloads them. */
  rows: AsyncIterable<Row>;
}

export function sendCsv<Row>(
  reply: FastifyReply,
  sheet: Sheet<Row>,
  options: CsvOptions = {},
): FastifyReply {
  return reply
    .type('text/csv; charset=utf-8')
    .header('content-disposition', `attachment; filename="${sheet.name}.csv"`)
    .send(Readable.from(writeChunks(sheet, options), { objectMode: false }));
}

async function* writeChunks<Row>(
  { columns, rows }: Sheet<Row>,
  options: CsvOptions,
): AsyncGenerator<string> {
  let chunk =
    BYTE_ORDER_MARK +
    writeLine(
      columns.map(({ header }) => header),
      options,
    );

  for await (const row of rows) {
    chunk += writeLine(
      columns.map(({ cell }) => cell(row)),
      options,
    );

    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = '';
    }
  }

  yield chunk;
}

function writeLine(cells: Cell[], options: CsvOptions): string {
  return stringify([cells.map((cell) => writeCell(cell, options))], {
    delimiter: SEPARATORS[options.separator ?? 'comma'],
    record_delimiter: 'windows',
    quoted_match: /[;\t\r\n]/,
  });
}
