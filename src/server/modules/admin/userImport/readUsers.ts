import type {
  ImportedUser,
  ImportEncoding,
  ImportError,
  ImportReport,
} from '@contract/admin/userImport';
import { emailSchema } from '@contract/auth/sessionInputs';
import { titleSchema } from '@contract/http/textInputs';
import { limits } from '@contract/limits';
import { foldIdentifier } from '@server/modules/users';
import { toSearchText } from '@server/platform/lists/search';

import { tooManyRows } from './bounds';
import { type Column, locateColumns, type Row, type Table } from './columns';
import { decodeText } from './decodeText';
import { importError, UnreadableFileError } from './importErrors';
import { readCsv } from './readCsv';
import { isWorkbook, readWorkbook } from './readWorkbook';

export interface KnownRole {
  key: string;
  /** Every name that a file may use for it. */
  names: string[];
  isGrantable: boolean;
}

type Reading = Omit<ImportReport, 'existing'>;

const DEFAULT_ROLE = 'requester';
const QUOTED_LENGTH = 80;

/** Reads a list of users from a CSV or xlsx file. It writes nothing. */
export async function readUsers(
  bytes: Buffer,
  roles: KnownRole[],
  encoding?: ImportEncoding,
): Promise<Reading> {
  try {
    return readTable(
      isWorkbook(bytes) ? await readWorkbook(bytes) : readCsv(decodeText(bytes, encoding)),
      roles,
    );
  } catch (error) {
    if (error instanceof UnreadableFileError) {
      return { users: [], problems: [error.problem] };
    }

    throw error;
  }
}

function readTable({ header, rows }: Table, roles: KnownRole[]): Reading {
  const columnIndexes = locateColumns(header);

  if (rows.length > limits.importRows) {
    throw tooManyRows();
  }

  if (rows.length === 0) {
    throw new UnreadableFileError(header.line, 'no_rows');
  }

  const byEmail = new Map<string, { line: number; user: ImportedUser }>();
  const problems: ImportError[] = [];

  for (const { line, cells } of rows) {
    if (cells.slice(header.cells.length).some(Boolean)) {
      problems.push(importError(line, 'extra_cells'));
      continue;
    }

    const user = readRow({ line, cells }, columnIndexes, roles);

    if (Array.isArray(user)) {
      problems.push(...user);
      continue;
    }

    const earlier = byEmail.get(user.email);

    if (!earlier) {
      byEmail.set(user.email, { line, user });
    } else if (earlier.user.name !== user.name || earlier.user.role !== user.role) {
      problems.push(
        importError(line, 'conflicting_rows', { email: user.email, other: earlier.line }),
      );
    }
  }

  return { users: [...byEmail.values()].map(({ user }) => user), problems };
}

function readRow(
  { line, cells }: Row,
  columnIndexes: Map<Column, number>,
  roles: KnownRole[],
): ImportedUser | ImportError[] {
  const cell = (column: Column): string => tidy(cells[columnIndexes.get(column) ?? -1] ?? '');

  // Mail programs copy an address as `Ann <ann@example.com>`, and spreadsheets as a link.
  const email = foldIdentifier(cell('email')).replace(/^.*<(.+)>$|^mailto:/, '$1');
  const name = cell('name') || tidy(`${cell('firstName')} ${cell('lastName')}`);
  const roleName = cell('role') || DEFAULT_ROLE;
  const role = findRole(roles, roleName);
  const problems: ImportError[] = [];

  if (!emailSchema.safeParse(email).success) {
    problems.push(importError(line, email ? 'bad_email' : 'missing_email', quote(cell('email'))));
  }

  if (!titleSchema.safeParse(name).success || /[\p{Cc}\uFFFD]/u.test(name)) {
    problems.push(
      importError(line, name ? 'bad_name' : 'missing_name', { limit: limits.titleLength }),
    );
  }

  if (!role?.isGrantable) {
    const params = { ...quote(roleName), roles: roles.map(({ names }) => names[0]).join(', ') };

    problems.push(importError(line, role ? 'role_not_grantable' : 'unknown_role', params));
  }

  return role && problems.length === 0 ? { email, name, role: role.key } : problems;
}

function findRole(roles: KnownRole[], typed: string): KnownRole | undefined {
  const wanted = toSearchText(typed);

  return (
    roles.find(({ key }) => key === wanted) ??
    roles.find(({ names }) => names.some((name) => toSearchText(name) === wanted))
  );
}

/**
 * Normalises what is invisible in a spreadsheet: padding, unusual spaces and Unicode composition.
 */
function tidy(cell: string): string {
  return cell
    .normalize()
    .replaceAll('\0', '')
    .replace(/\u200B|\uFEFF/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

function quote(value: string): { value: string } {
  return { value: value.slice(0, QUOTED_LENGTH).toWellFormed() };
}
