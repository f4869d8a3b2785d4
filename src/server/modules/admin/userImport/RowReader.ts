import {
  type ColumnUse,
  columnUses,
  type ImportedUser,
  type ImportError,
} from '@contract/admin/userImport';
import { emailSchema } from '@contract/auth/sessionInputs';
import type { MessageParams } from '@contract/http/errors';
import { titleSchema } from '@contract/http/textInputs';
import { limits } from '@contract/limits';

import type { Column } from './columns/Column';
import type { Meaning } from './columns/knownHeadings';
import { joinName, toGivenNameFirst } from './columns/names';
import { marksAsGone, statusUses } from './columns/status';
import { findRole, isErrorValue, type KnownRole, toAddress, toGroups } from './columns/values';
import { importError, type ImportErrorCode, quote } from './files/importErrors';
import { type Row, tidy } from './files/table';

/** A line that describes someone to invite. */
export interface Entry {
  line: number;
  user: ImportedUser;
  /** The manager, as the file names them. */
  manager: string;
  /** What other lines may call this person. */
  aliases: string[];
}

interface RowReaderOptions {
  header: Row;
  columns: Column[];
  roles: KnownRole[];
  now: number;
  skipHiddenRows?: boolean;
}

const DEFAULT_ROLE = 'requester';
const NAME_PART_ORDER: Partial<Record<Meaning, number>> = {
  lastNamePrefix: -1,
  secondLastName: 100,
};
const orderOf = ({ meaning = 'unused', rank = 0 }: Column): number =>
  NAME_PART_ORDER[meaning] ?? rank;

/** Turns each row into a person, a problem, or a note that says why it is left out. */
export class RowReader {
  readonly entries = new Map<string, Entry>();
  readonly problems: ImportError[] = [];
  readonly notes: ImportError[] = [];
  /** The lines of those who are marked as gone, by address. */
  private readonly gone = new Map<string, number>();
  private readonly used: Column[];

  constructor(private readonly options: RowReaderOptions) {
    this.used = options.columns
      .filter(({ use }) => use !== 'unused')
      .sort((a, b) => orderOf(a) - orderOf(b));
  }

  read(row: Row): void {
    const { header, skipHiddenRows } = this.options;
    const { line, cells, isHidden } = row;

    if (cells.slice(header.cells.length).some(Boolean)) {
      this.problems.push(importError(line, 'extra_cells'));

      return;
    }

    if (header.cells.every((heading, index) => heading === (cells[index] ?? ''))) {
      this.notes.push(importError(line, 'repeated_header'));

      return;
    }

    const [source] = [...this.filled(row, 'email'), ...this.filled(row, 'otherEmail')];
    const email = toAddress(source?.value ?? '');
    const name = this.nameIn(row);
    const person = quote(email || name);

    if (isHidden && skipHiddenRows) {
      this.notes.push(importError(line, 'hidden_row_left_out', { person }));
    } else if (this.isGone(row, person)) {
      this.gone.set(email, line);
    } else if (this.add(row, { email, name }, source?.value ?? '')) {
      if (isHidden) {
        this.notes.push(importError(line, 'hidden_row', { person }));
      }

      if (source?.use === 'otherEmail') {
        this.notes.push(importError(line, 'other_email', { email, heading: source.heading }));
      }
    }
  }

  /** Call it after the last row. */
  findStatusConflicts(): ImportError[] {
    return [...this.gone].flatMap(([email, other]) => {
      const entry = this.entries.get(email);

      return entry ? importError(entry.line, 'conflicting_status', { email, other }) : [];
    });
  }

  private filled(
    { cells }: Row,
    ...uses: ColumnUse[]
  ): { use: ColumnUse; heading: string; value: string }[] {
    return this.used
      .filter(({ use }) => uses.includes(use))
      .map(({ use, heading, index }) => ({ use, heading, value: tidy(cells[index]) }))
      .filter(({ value }) => value !== '');
  }

  private text(row: Row, use: ColumnUse): string {
    return this.filled(row, use)
      .map(({ value }) => value)
      .join(' ');
  }

  private nameIn(row: Row): string {
    return (
      this.text(row, 'name') ||
      toGivenNameFirst(this.text(row, 'familyNameFirst')) ||
      joinName(this.text(row, 'firstName'), this.text(row, 'lastName'))
    );
  }

  private isGone(row: Row, person: string): boolean {
    const mark = this.filled(row, ...statusUses).find(
      ({ use, value }) => !isErrorValue(value) && marksAsGone(use, value, this.options.now),
    );

    if (mark) {
      this.notes.push(
        importError(row.line, 'left_out', {
          person,
          heading: mark.heading,
          value: quote(mark.value),
        }),
      );
    }

    return mark !== undefined;
  }

  private add(
    row: Row,
    { email, name }: { email: string; name: string },
    typedEmail: string,
  ): boolean {
    const { line, cells } = row;
    const { roles } = this.options;
    const roleName = this.text(row, 'role') || DEFAULT_ROLE;
    const role = findRole(roles, roleName);
    const groups = this.used.flatMap(({ use, index }) =>
      use === 'groups' ? toGroups(cells[index] ?? '') : [],
    );
    const problems = this.findErrorCells(row);
    const refuse = (code: ImportErrorCode, params: MessageParams): unknown =>
      problems.push(importError(line, code, params));

    if (problems.length === 0) {
      // A guest's principal name in Entra looks like an address, but has no mailbox.
      if (!emailSchema.safeParse(email).success || email.includes('#ext#')) {
        refuse(email ? 'bad_email' : 'missing_email', { value: quote(typedEmail) });
      }

      if (!titleSchema.safeParse(name).success || /[\p{Cc}\uFFFD]/u.test(name)) {
        refuse(name ? 'bad_name' : 'missing_name', { limit: limits.titleLength });
      }

      if (!role?.isGrantable) {
        refuse(role ? 'role_not_grantable' : 'unknown_role', {
          value: quote(roleName),
          roles: roles.map(({ names }) => names[0]).join(', '),
        });
      }

      groups
        .filter((group) => group.length > limits.labelLength || /\p{Cc}/u.test(group))
        .slice(0, 1)
        .forEach((group) =>
          refuse('bad_group', { value: quote(group), limit: limits.labelLength }),
        );

      this.filled(row, ...statusUses)
        .filter(({ use, value }) => marksAsGone(use, value, this.options.now) === undefined)
        .forEach(({ heading, value }) =>
          refuse('unknown_status', { heading, value: quote(value) }),
        );
    }

    this.problems.push(...problems);

    return (
      role !== undefined &&
      problems.length === 0 &&
      this.keep({
        line,
        user: { email, name, role: role.key, ...(groups.length > 0 && { groups }) },
        manager: this.text(row, 'manager'),
        aliases: this.filled(row, 'id', 'otherEmail').map(({ value }) => value),
      })
    );
  }

  private findErrorCells(row: Row): ImportError[] {
    return this.filled(row, ...columnUses)
      .filter(({ value }) => isErrorValue(value))
      .map(({ heading, value }) =>
        importError(row.line, 'error_cell', { heading, value: quote(value) }),
      );
  }

  /** A report with one line for each membership repeats a person, so their groups add up. */
  private keep(entry: Entry): boolean {
    const {
      line,
      user: { email, name, role, groups },
    } = entry;
    const earlier = this.entries.get(email);

    if (!earlier) {
      this.entries.set(email, entry);
    } else if (
      earlier.user.name !== name ||
      earlier.user.role !== role ||
      (earlier.manager && entry.manager && earlier.manager !== entry.manager)
    ) {
      this.problems.push(importError(line, 'conflicting_rows', { email, other: earlier.line }));
    } else {
      earlier.manager ||= entry.manager;
      earlier.user = {
        ...earlier.user,
        ...(groups && { groups: [...new Set([...(earlier.user.groups ?? []), ...groups])] }),
      };
      this.notes.push(importError(line, 'repeated_row', { email, other: earlier.line }));
    }

    return !earlier;
  }
}
