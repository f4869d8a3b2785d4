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

export type Column = 'email' | 'name' | 'firstName' | 'lastName' | 'role';

/** How far down a header is looked for, below titles and the details of an export. */
export const MAX_ROWS_ABOVE_HEADER = 50;

const spellings: Record<Column, string[]> = {
  email: [
    'email',
    'emailaddress',
    'mail',
    'emailadresse',
    'workemail',
    '邮箱',
    '邮箱地址',
    '电子邮箱',
    '电子邮件',
  ],
  name: ['name', 'fullname', 'displayname', '姓名'],
  firstName: ['firstname', 'givenname', 'forename'],
  lastName: ['lastname', 'familyname', 'surname'],
  role: ['role', 'userrole', '角色'],
};

function columnOf(heading: string): Column | undefined {
  const letters = toSearchText(heading).replace(/\P{L}/gu, '');

  return (Object.keys(spellings) as Column[]).find((column) => spellings[column].includes(letters));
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
