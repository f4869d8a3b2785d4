import { Readable } from 'node:stream';

import { stringify } from 'csv-stringify/sync';
import type { FastifyReply } from 'fastify';

import { type Cell, writeCell } from './csvCells';

/** Without it, Excel reads the file in the system's own code page. */
const BYTE_ORDER_MARK = '\uFEFF';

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

export function sendCsv<Row>(reply: FastifyReply, sheet: Sheet<Row>): FastifyReply {
  return reply
    .type('text/csv; charset=utf-8')
    .header('content-disposition', `attachment; filename="${sheet.name}.csv"`)
    .send(Readable.from(writeChunks(sheet), { objectMode: false }));
}

async function* writeChunks<Row>({ columns, rows }: Sheet<Row>): AsyncGenerator<string> {
  let chunk = BYTE_ORDER_MARK + writeLine(columns.map(({ header }) => header));

  for await (const row of rows) {
    chunk += writeLine(columns.map(({ cell }) => cell(row)));

    if (chunk.length >= CHUNK_LENGTH) {
      yield chunk;
      chunk = '';
    }
  }

  yield chunk;
}

function writeLine(cells: Cell[]): string {
  return stringify([cells.map(writeCell)], {
    record_delimiter: 'windows',
    quoted_match: /[;\t\r\n]/,
  });
}
