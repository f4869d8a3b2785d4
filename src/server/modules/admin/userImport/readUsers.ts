import type { ImportColumn, ImportOptions, ImportReport } from '@contract/admin/userImport';
import { limits } from '@contract/limits';
import { organisationLimits } from '@contract/organisationLimits';

import { findNewGroups } from './assignManagersAndGroups';
import { chooseSheet } from './chooseSheet';
import { chooseColumns } from './columns/chooseColumns';
import { type Column, describeColumns } from './columns/Column';
import { ColumnChoice } from './columns/ColumnChoice';
import { findHeader, findNamedHeader, hasAddress } from './columns/findHeader';
import type { KnownRole } from './columns/values';
import { tooManyRows } from './files/bounds';
import { decodeText } from './files/decodeText';
import { importError, quote, UnreadableFileError } from './files/importErrors';
import { readCsv } from './files/readCsv';
import { isWorkbook, readWorkbook } from './files/readWorkbook';
import { forEachYielding, type Row, type Sheet } from './files/table';
import { type FindAccounts, resolveManagers } from './resolveManagers';
import { RowReader } from './RowReader';

export type Reading = Omit<ImportReport, 'existing'>;

/** What the console knows, against which a file is read. */
export interface Directory {
  roles: KnownRole[];
  groups: { name: string }[];
  findAccounts: FindAccounts;
  now: number;
}

/** Reads a list of users from a CSV or xlsx file. It writes nothing. */
export async function readUsers(
  bytes: Buffer,
  directory: Directory,
  options: ImportOptions = {},
): Promise<Reading> {
  const reading: Reading = {
    users: [],
    problems: [],
    notes: [],
    columns: [],
    sheets: [],
    sheet: null,
  };

  try {
    const sheets = isWorkbook(bytes)
      ? await readWorkbook(bytes)
      : [await readCsv(decodeText(bytes, options.encoding), findNamedHeader)];

    reading.sheets = sheets.flatMap(({ name }) => name ?? []);

    const { sheet, notes } = await chooseSheet(sheets, options.sheet);
    const found = await readSheet(sheet, directory, options);

    return { ...reading, ...found, sheet: sheet.name, notes: notes.concat(found.notes) };
  } catch (error) {
    if (error instanceof UnreadableFileError) {
      return { ...reading, problems: [error.problem] };
    }

    throw error;
  }
}

async function readSheet(
  sheet: Sheet,
  directory: Directory,
  options: ImportOptions,
): Promise<Omit<Reading, 'sheet' | 'sheets'>> {
  const { columns: mapping = {}, skipHiddenRows } = options;
  const { roles, now } = directory;
  const named = findHeader(sheet.rows);
  const rows = sheet.rows.filter(({ line }) => line > (named?.line ?? 0));
  const header = widen(named ?? { line: 1, cells: [] }, rows, !named || sheet.name !== null);

  if (rows.length > limits.importRows) {
    throw tooManyRows();
  }

  const choice = new ColumnChoice(await describeColumns(header, rows, mapping), header.line);
  const surplus = Object.keys(mapping).find((number) => Number(number) > header.cells.length);

  if (surplus) {
    choice.refuse('unknown_column', { column: surplus });
  }

  chooseColumns(choice, roles, now);

  const columns = choice.columns.map(toImportColumn);
  const isUnmapped = !named && (Object.keys(mapping).length === 0 || rows.length === 0);
  const problems = isUnmapped ? [importError(1, 'no_header')] : choice.problems;

  if (problems.length > 0 || rows.length === 0) {
    return {
      users: [],
      columns,
      notes: choice.notes,
      problems: problems.length > 0 ? problems : [importError(header.line, 'no_rows')],
    };
  }

  const reader = new RowReader({ header, columns: choice.columns, roles, now, skipHiddenRows });
  const above = sheet.rows.filter((row) => named && row.line < named.line && hasAddress(row));

  await forEachYielding(rows, (row) => reader.read(row));

  const entries = [...reader.entries.values()];
  const managerNotes = await resolveManagers(entries, directory.findAccounts);

  const users = entries.map(({ user }) => user);
  const newGroups = findNewGroups(users, directory.groups);

  if (newGroups.length + directory.groups.length > organisationLimits.groups) {
    choice.refuse('too_many_groups', { count: newGroups.length, limit: organisationLimits.groups });
  } else {
    newGroups.forEach((value) => choice.note('new_group', { value }));
  }

  return {
    users,
    columns,
    problems: choice.problems.concat(reader.problems, reader.findStatusConflicts()),
    notes: above
      .map(({ line }) => importError(line, 'above_header'))
      .concat(choice.notes, reader.notes, managerNotes),
  };
}

/** In a workbook a column may have no heading. In a CSV file, a surplus cell is a stray separator. */
function widen(header: Row, rows: Row[], mayLackHeadings: boolean): Row {
  const length = rows.reduce(
    (widest, { cells }) => Math.max(widest, cells.length),
    header.cells.length,
  );

  return mayLackHeadings
    ? { ...header, cells: Array.from({ length }, (_, index) => header.cells[index] ?? '') }
    : header;
}

function toImportColumn({ index, heading, sample, use }: Column): ImportColumn {
  // A directory's upload template holds passwords, which must not come back in a response.
  const isSecret = /passw|kennwort|mot de passe|contrase|senha|secret|密[码碼]/i.test(heading);

  return {
    number: index + 1,
    heading,
    example: isSecret ? '' : quote(sample.find(Boolean) ?? ''),
    use,
  };
}
