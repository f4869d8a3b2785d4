import { setImmediate } from 'node:timers/promises';

import type { ColumnMapping, ColumnUse } from '@contract/admin/userImport';

import { MAX_COLUMNS } from '../files/bounds';
import { quote } from '../files/importErrors';
import { type Row, tidy } from '../files/table';
import { recognise, type Recognition } from './headings';

export interface Column extends Partial<Recognition> {
  index: number;
  heading: string;
  /** Its cells in rows from all over the sheet. */
  sample: string[];
  use: ColumnUse;
  /** The admin chose its use. */
  isChosen: boolean;
}

const SAMPLED_CELLS = 10_000;
const SAMPLED_ROWS = 200;
const SAMPLED_LENGTH = 300;

export async function describeColumns(
  header: Row,
  rows: Row[],
  mapping: ColumnMapping,
): Promise<Column[]> {
  const step = Math.ceil(rows.length / Math.min(SAMPLED_ROWS, SAMPLED_CELLS / header.cells.length));
  const sampled = rows.filter((_row, index) => index % step === 0);
  const columns: Column[] = [];

  for (const [index, heading] of header.cells.slice(0, MAX_COLUMNS).entries()) {
    const chosen = mapping[index + 1];

    columns.push({
      ...recognise(heading),
      index,
      heading: quote(tidy(heading)),
      sample: sampled.map(({ cells }) => tidy(cells[index]?.slice(0, SAMPLED_LENGTH))),
      use: chosen ?? 'unused',
      isChosen: chosen !== undefined,
    });
    await setImmediate();
  }

  return columns;
}

/** The share of its filled cells that pass the test. */
export function shareOf({ sample }: Column, test: (cell: string, row: number) => boolean): number {
  return (
    sample.filter((cell, row) => cell !== '' && test(cell, row)).length /
    Math.max(1, sample.filter(Boolean).length)
  );
}

export const isFilled = ({ sample }: Column): boolean => sample.some(Boolean);
