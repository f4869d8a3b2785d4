import { setImmediate } from 'node:timers/promises';

export interface Row {
  line: number;
  cells: string[];
  isHidden?: boolean;
}

/** The rows that hold anything. A CSV file is one sheet with no name. */
export interface Sheet {
  name: string | null;
  rows: Row[];
  isHidden?: boolean;
  /** It has more rows or cells than `rows` holds. */
  isTooLarge?: boolean;
}

const ROWS_PER_TURN = 250;

/** Visits each item, and lets the server answer other calls in between. */
export async function forEachYielding<Item>(
  items: Iterable<Item>,
  visit: (item: Item) => void,
): Promise<void> {
  let count = 0;

  for (const item of items) {
    visit(item);

    if (++count % ROWS_PER_TURN === 0) {
      await setImmediate();
    }
  }
}

/** Normalises what is invisible in a spreadsheet: padding, unusual spaces and Unicode composition. */
export function tidy(cell = ''): string {
  return cell
    .normalize()
    .replaceAll('\0', '')
    .replace(/[\u200B\uFEFF\u202A-\u202E]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}
