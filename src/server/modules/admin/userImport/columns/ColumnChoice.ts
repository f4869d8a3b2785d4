import type { ColumnUse, ImportError } from '@contract/admin/userImport';
import type { MessageParams } from '@contract/http/errors';

import { importError, type ImportErrorCode } from '../files/importErrors';
import { type Column, isFilled } from './Column';
import { isAboutSomethingElse } from './headings';
import type { Meaning } from './knownHeadings';

/** The uses assigned to a sheet's columns so far, with their notes and errors. */
export class ColumnChoice {
  readonly notes: ImportError[] = [];
  readonly problems: ImportError[] = [];

  constructor(
    readonly columns: Column[],
    private readonly line: number,
  ) {}

  usedAs(...uses: ColumnUse[]): Column | undefined {
    return this.columns.find(({ use }) => uses.includes(use));
  }

  /** The free columns whose headings have this meaning, best first. */
  meaning(...meanings: (Meaning | undefined)[]): Column[] {
    return this.columns
      .filter(
        ({ meaning, use, isChosen }) => !isChosen && use === 'unused' && meanings.includes(meaning),
      )
      .sort((a, b) => Number(isFilled(b)) - Number(isFilled(a)) || (a.rank ?? 0) - (b.rank ?? 0));
  }

  /** Takes the first candidate, unless the admin has chosen a column for this use. */
  takeBest(use: ColumnUse, [best, ...others]: Column[]): void {
    if (!best || this.usedAs(use)) {
      return;
    }

    best.use = use;

    for (const other of others.filter(isFilled)) {
      const differs = other.sample.some(
        (cell, row) =>
          cell !== '' &&
          best.sample[row] !== '' &&
          cell.toLowerCase() !== best.sample[row]?.toLowerCase(),
      );
      const isTie = other.rank === best.rank && differs && !['manager', 'groups'].includes(use);

      if (isTie) {
        this.refuse('repeated_column', { first: best.heading, second: other.heading });
      } else {
        this.prefer(best.heading, other);
      }
    }
  }

  /** Takes a column whose heading says nothing, if it is the only one whose cells fit. */
  takeByContent(use: ColumnUse, fits: (column: Column) => boolean): void {
    if (this.usedAs(use)) {
      return;
    }

    const [only, rival] = this.meaning(undefined).filter(
      (column) => !isAboutSomethingElse(column.heading) && fits(column),
    );

    if (only && !rival) {
      only.use = use;
      this.note('by_content', { heading: only.heading });
    }
  }

  prefer(first: string, other: Column): void {
    this.note('better_column', { first, second: other.heading });
  }

  note(code: ImportErrorCode, params: MessageParams): void {
    this.notes.push(importError(this.line, code, params));
  }

  refuse(code: ImportErrorCode, params?: MessageParams): void {
    this.problems.push(importError(this.line, code, params));
  }
}
