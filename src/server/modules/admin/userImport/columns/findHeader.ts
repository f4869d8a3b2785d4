import { MAX_ROWS_ABOVE_HEADER } from '../files/bounds';
import type { Row } from '../files/table';
import { recognise } from './headings';
import type { Meaning } from './knownHeadings';
import { isAddress } from './values';

const NAMES: (Meaning | undefined)[] = ['name', 'familyNameFirst', 'firstName', 'lastName'];

export const hasAddress = ({ cells }: Row): boolean => cells.some(isAddress);

/** The row that names most of what the import needs. A title may name one thing, by chance. */
export function findNamedHeader<Candidate extends Row>(
  candidates: Candidate[],
): Candidate | undefined {
  const scores = candidates.map((row) => {
    const meanings = new Set(row.cells.map((cell) => recognise(cell)?.meaning));
    const needed =
      2 * Number(meanings.has('email')) + 2 * Number(NAMES.some((name) => meanings.has(name)));

    // A single cell may be a whole line that was split with the wrong separator.
    return needed === 0 || hasAddress(row)
      ? 0
      : needed +
          Number(row.cells.length > 1) -
          Number(row.cells.length === 1 && !meanings.has('email')) * 2;
  });
  const best = Math.max(0, ...scores);

  return best > 0 ? candidates[scores.indexOf(best)] : undefined;
}

/** Where no heading is known, the header is the row above the first address, if it is as wide. */
export function findHeader(rows: Row[]): Row | undefined {
  const top = rows.slice(0, MAX_ROWS_ABOVE_HEADER + 1);
  const first = top.findIndex(hasAddress);
  const above = top[first - 1];
  const isOverAddress = above?.cells[top[first]?.cells.findIndex(isAddress) ?? 0];

  return (
    findNamedHeader(top) ??
    (isOverAddress && above.cells.filter(Boolean).length > 1 ? above : undefined)
  );
}
