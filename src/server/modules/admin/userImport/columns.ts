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

/** How many rows of titles or export details may come before the header. */
export const MAX_ROWS_ABOVE_HEADER = 50;

const textsIn = defineServerTexts('server/importColumns', english);

const lettersOf = (heading: string): string => toSearchText(heading).replace(/\P{L}/gu, '');

/** Headings are matched in every language, whatever the user's own. */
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

/** The first candidate with an email column and another known column, else with just the email. */
export function findHeader<Candidate extends Row>(candidates: Candidate[]): Candidate | undefined {
  const withEmail = candidates.filter(({ cells }) =>
    cells.some((cell) => columnOf(cell) === 'email'),
  );

  return withEmail.find(({ cells }) => cells.filter(columnOf).length > 1) ?? withEmail[0];
}

/** The index of each known column. Others are ignored. */
export function locateColumns({ line, cells }: Row): Map<Column, number> {
  const columnIndexes = new Map<Column, number>();

  for (const [index, heading] of cells.entries()) {
    const column = columnOf(heading);
    const earlier = column && columnIndexes.get(column);

    if (earlier !== undefined) {
      throw new UnreadableFileError(line, 'repeated_column', {
        first: cells[earlier] ?? '',
        second: heading,
      });
    }

    if (column) {
      columnIndexes.set(column, index);
    }
  }

  if (
    !columnIndexes.has('name') &&
    !(columnIndexes.has('firstName') && columnIndexes.has('lastName'))
  ) {
    throw new UnreadableFileError(line, 'no_name_column');
  }

  return columnIndexes;
}
