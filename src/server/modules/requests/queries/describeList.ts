import type { User } from '@contract/auth/session';
import type { RequestFilter } from '@contract/requests/requestInputs';
import type { Database, Tables } from '@server/platform/db/tables';
import type { CountQuery, List } from '@server/platform/lists/List';

import { filedBy, visibleTo, waitingFor } from '../access';
import { planSearch } from '../search/planSearch';
import { selectCounter } from '../store/counters';
import { countWaiting } from '../store/queueTotals';
import { conditionsOf } from './filters';
import { selectSummaries, type SummaryQuery, type SummaryRow } from './summaries';

export type RequestList = List<Tables, 'requests' | 'requestDeciders', SummaryRow>;

const conditionsByView = { mine: filedBy, pending: waitingFor, all: visibleTo };

const runningTotals: Partial<
  Record<RequestFilter['view'], (db: Database, reader: User) => CountQuery | undefined>
> = {
  pending: countWaiting,
  processed: (db, { id }) => selectCounter(db, `decidedBy:${id}`),
};

/** The rows and order that the pages of a list and its export have in common. */
export async function describeList(
  db: Database,
  reader: User,
  filter: RequestFilter,
  now: number,
): Promise<RequestList> {
  const list = await describeView(db, reader, filter, now);
  const isAscending = filter.sort === 'oldest' || filter.sort === 'smallest';

  if (filter.sort !== 'largest' && filter.sort !== 'smallest') {
    return { ...list, isAscending };
  }

  // Redundant in the Pending view, but it lets the planner use the index for this sort order.
  const rows =
    filter.view === 'pending' ? list.rows.where('requests.status', '=', 'pending') : list.rows;

  return { ...list, rows, isAscending, sortColumn: 'requests.faceValue', idColumn: 'requests.id' };
}

async function describeView(
  db: Database,
  reader: User,
  filter: RequestFilter,
  now: number,
): Promise<RequestList> {
  const { view, status } = filter;
  const search = await planSearch(db, filter.q);

  const isImplied = view === 'pending' && status === 'pending';
  const conditions = [
    ...conditionsOf(isImplied ? { ...filter, status: undefined } : filter, now),
    ...search.conditions,
  ];

  const among = (numbers?: number[]): RequestList =>
    inView(
      selectSummaries(db, reader, numbers).where(({ and }) => and(conditions)),
      reader,
      view,
      numbers !== undefined,
    );

  if (conditions.length === 0) {
    return { ...among(), count: runningTotals[view]?.(db, reader) };
  }

  if (!search.candidates) {
    return among();
  }

  // Each candidate costs a page read, so they are filtered once and not again for the count.
  const matches = await among(search.candidates)
    .rows.clearSelect()
    .select('requests.number')
    .execute();

  return among(matches.map(({ number }) => number));
}

function inView(
  rows: SummaryQuery,
  reader: User,
  view: RequestFilter['view'],
  areFew: boolean,
): RequestList {
  if (view !== 'processed') {
    return {
      rows: rows.where(conditionsByView[view](reader)),
      sortColumn: 'requests.createdAt',
      idColumn: 'requests.id',
    };
  }

  // SQLite never reorders a cross join, so this makes it start from the left table.
  const joined = areFew
    ? rows.crossJoin('requestDeciders').whereRef('requestDeciders.requestId', '=', 'requests.id')
    : rows.innerJoin('requestDeciders', 'requestDeciders.requestId', 'requests.id');

  return {
    rows: joined.where('requestDeciders.userId', '=', reader.id),
    sortColumn: 'requestDeciders.decidedAt',
    idColumn: 'requestDeciders.requestId',
  };
}
