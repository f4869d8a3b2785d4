import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';

import { CsvError, Parser, type Options } from 'csv-parse';
import { parse } from 'csv-parse/sync';

import {
  MAX_CELLS,
  MAX_COLUMNS,
  MAX_ROWS_ABOVE_HEADER,
  MAX_SHEET_ROWS,
  tooManyRows,
} from './bounds';
import { UnreadableFileError } from './importErrors';
import type { Row, Sheet } from './table';

const SEPARATORS = [',', ';', '\t', '|'];
const LONGEST_HEADER = 20_000;
const CHUNK_BYTES = 8 * 1024;
const LENIENT: Options = { relax_column_count: true, relax_quotes: true, trim: true };

/** Picks the row at which the table starts. */
type FindStart = <Candidate extends Row>(candidates: Candidate[]) => Candidate | undefined;

export async function readCsv(text: string, findStart: FindStart): Promise<Sheet> {
  // A list that was copied from a chat or a README comes in a code fence.
  const plain = text.replace(/\r\n?/g, '\n').replace(/^```.*/gm, '');
  const lines = plain.split('\n', MAX_ROWS_ABOVE_HEADER);
  const candidates: (Row & { separator: string })[] = [];

  if (plain.trim() === '') {
    throw new UnreadableFileError(1, 'empty_file');
  }

  for (const [index, line] of lines.entries()) {
    candidates.push(
      ...SEPARATORS.map((separator) => ({
        line: index + 1,
        separator,
        cells: cellsOf(line, separator),
      })),
    );
    await setImmediate();
  }

  // The separator is the one that splits some line into a header. Titles above it need not parse.
  const start = findStart(candidates);

  if (!start && (lines[0]?.length ?? 0) > LONGEST_HEADER) {
    throw new UnreadableFileError(1, 'no_header');
  }

  const separator = start?.separator ?? commonestSeparator(candidates);
  const linesAbove = start ? start.line - 1 : 0;
  const offset = lines.slice(0, linesAbove).reduce((sum, { length }) => sum + length + 1, 0);
  const above = candidates.filter(
    (row) => row.separator === separator && row.line <= linesAbove && row.cells.some(Boolean),
  );

  return {
    name: null,
    rows: [...above, ...(await readRows(plain.slice(offset), separator, linesAbove))],
  };
}

function commonestSeparator(candidates: (Row & { separator: string })[]): string {
  const countCells = (wanted: string): number =>
    candidates.reduce(
      (sum, { separator, cells }) => sum + (separator === wanted ? cells.length : 0),
      0,
    );

  return SEPARATORS.reduce((best, each) => (countCells(each) > countCells(best) ? each : best));
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return line.length > LONGEST_HEADER
      ? []
      : (parse(line, { ...LENIENT, delimiter })[0] ?? []).slice(0, MAX_COLUMNS);
  } catch {
    return [];
  }
}

async function readRows(text: string, delimiter: string, linesAbove: number): Promise<Row[]> {
  const rows: Row[] = [];
  let linesRead = 0;

  const parser = new Parser({
    ...LENIENT,
    delimiter,
    skip_empty_lines: true,
    skip_records_with_empty_values: true,
    on_record(cells: string[], { lines }) {
      const lineBreaks = cells.join('').split('\n').length - 1;

      rows.push({ line: linesAbove + lines - lineBreaks, cells });
      linesRead = lines;

      if (rows.length > MAX_SHEET_ROWS || cells.slice(MAX_COLUMNS).some(Boolean)) {
        throw tooManyRows();
      }

      return null;
    },
  });

  // The parser holds a whole row before it reports it, so the cells are counted first.
  const filled = text.replace(new RegExp(`^[${delimiter}]+$`, 'gm'), '');

  if (countOf(delimiter, filled) > MAX_CELLS) {
    throw tooManyRows();
  }

  try {
    await pipeline(inChunks(Buffer.from(filled)), parser.resume());
  } catch (error) {
    throw error instanceof CsvError
      ? new UnreadableFileError(linesAbove + linesRead + 1, 'broken_quotes')
      : error;
  }

  return rows;
}

async function* inChunks(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    yield bytes.subarray(start, start + CHUNK_BYTES);
    await setImmediate();
  }
}

function countOf(character: string, text: string): number {
  let count = 0;

  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) {
    count += 1;
  }

  return count;
}
