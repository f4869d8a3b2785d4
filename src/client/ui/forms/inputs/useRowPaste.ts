import { useState, type ClipboardEvent } from 'react';

import type { FormRow } from '@contract/forms';

import { type FormField } from '../fields';
import { isSameValue } from '../isSameValue';
import { parseCells } from '../parsing/parseCells';

export interface PasteOptions {
  /** Turns copied cells into rows. `startsAt` names the field that they were pasted into. */
  toRows: (cells: string[][], startsAt: string) => FormRow[];
  maxRows: number;
}

interface RowPaste {
  /** What the last paste did, until the rows change again. */
  outcome?: { count: number; isRefused: boolean };
  onPaste: (event: ClipboardEvent<HTMLElement>, index: number, fields: FormField[]) => void;
  undo: () => void;
}

/** Spreads cells from a spreadsheet over rows. It fills what is empty, and overwrites nothing. */
export function useRowPaste(
  rows: FormRow[],
  newRow: FormRow,
  onChange: (rows: FormRow[]) => void,
  options?: PasteOptions,
): RowPaste {
  const [last, setLast] = useState<{ before: FormRow[]; after: FormRow[] } & RowPaste['outcome']>();
  const outcome = last && isSameValue(last.after, rows) ? last : undefined;

  function onPaste(event: ClipboardEvent<HTMLElement>, index: number, fields: FormField[]): void {
    const cells = parseCells(event.clipboardData.getData('text/plain'));
    const column = [...event.currentTarget.querySelectorAll('input')].findIndex(
      (input) => input === event.target,
    );
    const pasted = options?.toRows(cells, fields[column]?.name ?? '') ?? [];

    if (!options || column < 0 || pasted.length === 0) {
      return;
    }

    const after = merge(rows, index, pasted, newRow);
    const isRefused = after.length > options.maxRows;

    event.preventDefault();
    setLast({ before: rows, after: isRefused ? rows : after, count: pasted.length, isRefused });

    if (!isRefused) {
      onChange(after);
    }
  }

  function undo(): void {
    if (outcome) {
      setLast(undefined);
      onChange(outcome.before);
    }
  }

  return { outcome, onPaste, undo };
}

function merge(rows: FormRow[], start: number, pasted: FormRow[], newRow: FormRow): FormRow[] {
  const merged = [...rows];
  const lastId = lastRowId(rows);
  const hasRoom = (row: FormRow | undefined, values: FormRow): row is FormRow =>
    row !== undefined &&
    Object.keys(values).every((name) => !row[name] || row[name] === newRow[name]);
  const first = hasRoom(rows[start], pasted[0] ?? {}) ? start : start + 1;

  for (const [offset, values] of pasted.entries()) {
    const row = merged[first + offset];

    if (hasRoom(row, values)) {
      merged[first + offset] = { ...row, ...values };
    } else {
      merged.splice(first + offset, 0, {
        ...newRow,
        ...values,
        rowId: String(lastId + offset + 1),
      });
    }
  }

  return merged;
}

export function lastRowId(rows: FormRow[]): number {
  return Math.max(rows.length, ...rows.map((row) => Number(row.rowId) || 0));
}
