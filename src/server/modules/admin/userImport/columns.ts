import english from '@locales/en/server/importColumns';
import { languages } from '@locales/languages';
import { defineServerTexts } from '@locales/serverTexts';
import { toSearchText } from '@server/platform/lists/search';

import { UnreadableFileError } from './importErrors';

export interface Row {
  line: number;
  cells: string[];
}

/** A header and the rows below it. */
export interface Table {
  header: Row;
  rows: Row[];
}

export type Column = keyof typeof english;

/** How far down a header is looked for, below titles and the details of an export. */
export const MAX_ROWS_ABOVE_HEADER = 50;

const textsIn = defineServerTexts('server/importColumns', english);

const lettersOf = (heading: string): string => toSearchText(heading).replace(/\P{L}/gu, '');

/** A file may be in any language, whatever its reader's. */
const columnsByHeading = new Map(
  (Object.keys(english) as Column[]).flatMap((column) =>
    languages
      .flatMap((language) => textsIn(language)(column).split(','))
      .map(lettersOf)
      .filter(Boolean)
      .map((letters) => [letters, column] as const),
  ),
);

function columnOf(heading: string): Column | undefined {
  return columnsByHeading.get(lettersOf(heading));
}

/** The first of `candidates` that names an address and something else, or failing that an address. */
export function findHeader<Candidate extends Row>(candidates: Candidate[]): Candidate | undefined {
  const withEmail = candidates.filter(({ cells }) =>
    cells.some((cell) => columnOf(cell) === 'email'),
  );

  return withEmail.find(({ cells }) => cells.filter(columnOf).length > 1) ?? withEmail[0];
}

/** Where each known column stands. Any other is ignored. */
export function locateColumns({ line, cells }: Row): Map<Column, number> {
  const places = new Map<Column, number>();

  for (const [index, heading] of cells.entries()) {
    const column = columnOf(heading);
    const earlier = column && places.get(column);

    if (earlier !== undefined) {
      throw new UnreadableFileError(line, 'repeated_column', {
        first: cells[earlier] ?? '',
        second: heading,
      });
    }

    if (column) {
      places.set(column, index);
    }
  }

  if (!places.has('name') && !(places.has('firstName') && places.has('lastName'))) {
    throw new UnreadableFileError(line, 'no_name_column');
  }

  return places;
}
