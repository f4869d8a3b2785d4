import { dayAt, readCalendar } from '@server/modules/users';
import { toSearchText } from '@server/platform/lists/search';
import type { Transaction } from '@server/platform/transaction';

import { takeNumber } from './numbers';

/**
 * The next number of a series, such as `PO-2026-0042`. Types with the same series share its
 * numbers, so no number is given twice.
 */
export async function nextReference(tx: Transaction, series: string): Promise<string> {
  const prefix = `${series}-${dayAt(await readCalendar(tx.db), tx.at).slice(0, 4)}`;

  return `${prefix}-${String(await takeNumber(tx, `series:${prefix}`)).padStart(4, '0')}`;
}

/** So that a search finds a request by its reference. */
export function withReference(searchText: string, reference: string | null): string {
  return reference === null ? searchText : `${searchText} ${toSearchText(reference)}`;
}
