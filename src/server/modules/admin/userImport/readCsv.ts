import { CsvError, parse, type Options } from 'csv-parse/sync';

import { limits } from '@contract/limits';

import { MAX_CELLS, tooManyRows } from './bounds';
import { findHeader, MAX_ROWS_ABOVE_HEADER, type Row, type Table } from './columns';
import { UnreadableFileError } from './importErrors';

const SEPARATORS = [',', ';', '\t', '|'];
const LONGEST_HEADER = 20_000;
const LENIENT: Options = { relax_column_count: true, relax_quotes: true, trim: true };

export function readCsv(text: string): Table {
  // A list that was copied from a chat or a README comes in a code fence.
  const plain = text.replace(/\r\n?/g, '\n').replace(/(?<=^|\n)```[^\n]*/g, '');
  const lines = plain.split('\n', MAX_ROWS_ABOVE_HEADER);

  // Detect the separator by finding one that splits some line into a header.
  const header = findHeader(
    lines.flatMap((line, index) =>
      SEPARATORS.map((separator) => ({
        line: index + 1,
        separator,
        cells: cellsOf(line, separator),
      })),
    ),
  );

  if (!header) {
    throw new UnreadableFileError(1, text.trim() === '' ? 'empty_file' : 'no_header');
  }

  const body = plain.slice(lines.slice(0, header.line).join('\n').length + 1);

  if (countOf(header.separator, body) > MAX_CELLS) {
    throw tooManyRows();
  }

  return { header, rows: readRows(body, header.separator, header.line) };
}

function countOf(character: string, text: string): number {
  let count = 0;

  for (let at = text.indexOf(character); at !== -1; at = text.indexOf(character, at + 1)) {
    count += 1;
  }

  return count;
}

function cellsOf(line: string, delimiter: string): string[] {
  if (line.length > LONGEST_HEADER) {
    return [];
  }

  try {
    return parse(line, { ...LENIENT, delimiter })[0] ?? [];
  } catch {
    return [];
  }
}

function readRows(text: string, delimiter: string, linesAbove: number): Row[] {
  const rows: Row[] = [];
  let linesRead = 0;

  try {
    parse(text, {
      ...LENIENT,
      delimiter,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      // One more than the limit, to detect that it is exceeded.
      to: limits.importRows + 1,
      on_record(cells: string[], { lines }) {
        const lineBreaks = cells.join('').split('\n').length - 1;

        rows.push({ line: linesAbove + lines - lineBreaks, cells });
        linesRead = lines;

        return cells;
      },
    });
  } catch (error) {
    throw error instanceof CsvError
      ? new UnreadableFileError(linesAbove + linesRead + 1, 'broken_quotes')
      : error;
  }

  return rows;
}
