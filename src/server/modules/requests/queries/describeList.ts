import { sql } from 'kysely';

import type { User } from '@contract/auth/session';
import type { RequestFilter } from '@contract/requests/requestInputs';
import { engineOf } from '@server/platform/db/engine';
import type { Database, Tables } from '@server/platform/db/tables';
import type { CountQuery, List } from '@server/platform/lists/List';

import { filedBy, visibleTo, waitingFor } from '../access';
import { planSearch } from '../search/planSearch';
import { selectCounter } from '../store/counters';
import { countWaiting, findShortQueues } from '../store/queueTotals';
import { conditionsOf } from './filters';
import { selectSummaries, type SummaryQuery, type SummaryRow } from './summaries';

export type RequestList = List<Tables, 'requests' | 'requestDeciders', SummaryRow>;

const USUAL_PAGE_ROWS = 25;

/** With more than this waiting, reading all requests in order fills a page sooner than a sort. */
const MAX_SORTED_ROWS = 2000;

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

  if (!isByAmount(filter)) {
    return { ...list, isAscending };
  }

  // Redundant in the Pending view, but it lets the planner use the index for this sort order.
  const rows =
    filter.view === 'pending' ? list.rows.where('requests.status', '=', 'pending') : list.rows;

  return { ...list, rows, isAscending, sortColumn: 'requests.faceValue', idColumn: 'requests.id' };
}

/** Whether the query can be used again later, because neither the data nor the time is part of it. */
export function isReusable(db: Database, filter: RequestFilter): boolean {
  return !filter.q && !filter.overdue && !namesQueues(db, filter);
}

/**
 * Unless it is given the queues' ids, PostgreSQL expects many matches, and scans every request for
 * a user who has few or none.
 */
function namesQueues(db: Database, { view }: RequestFilter): boolean {
  return view === 'pending' && engineOf(db) === 'postgres';
}

function isByAmount({ sort }: RequestFilter): boolean {
  return sort === 'largest' || sort === 'smallest';
}

/** Whether reading all requests in order fills a page sooner than sorting those the user decided. */
async function hasDecidedMany(db: Database, { id }: User): Promise<boolean> {
  const { decided, filed } = await db
    .selectNoFrom((select) => [
      sql<number | null>`${selectCounter(db, `decidedBy:${id}`)}`.as('decided'),
      select
        .selectFrom('requests')
        .select(({ fn }) => fn.max('number').as('last'))
        .as('filed'),
    ])
    .executeTakeFirstOrThrow();

  return (decided ?? 0) ** 2 > (filed ?? 0) * USUAL_PAGE_ROWS;
}

async function describeView(
  db: Database,
  reader: User,
  filter: RequestFilter,
  now: number,
): Promise<RequestList> {
  const { view, status } = filter;
  const { candidates, ...search } = await planSearch(db, filter.q);

  const isImplied = view === 'pending' && status === 'pending';
  const conditions = [
    ...conditionsOf(isImplied ? { ...filter, status: undefined } : filter, now),
    ...search.conditions,
  ];

  const readsAllInOrder =
    view === 'processed' &&
    isByAmount(filter) &&
    conditions.length === 0 &&
    (await hasDecidedMany(db, reader));
  const matching = selectSummaries(db, reader, candidates).where(({ and }) => and(conditions));
  const queueIds = namesQueues(db, filter) && (await findShortQueues(db, reader, MAX_SORTED_ROWS));
  const rows = queueIds
    ? matching.where(sql<boolean>`requests.queue_id = any(${queueIds})`)
    : matching;

  return {
    ...inView(rows, reader, view, candidates !== undefined || readsAllInOrder),
    count: conditions.length === 0 ? runningTotals[view]?.(db, reader) : undefined,
  };
}

function inView(
  rows: SummaryQuery,
  reader: User,
  view: RequestFilter['view'],
  startsFromRequests: boolean,
): RequestList {
  if (view !== 'processed') {
    return {
      rows: rows.where(conditionsByView[view](reader)),
      sortColumn: 'requests.createdAt',
      idColumn: 'requests.id',
    };
  }

  // SQLite never reorders a cross join, so this makes it start from the left table.
  const joined = startsFromRequests
    ? rows.crossJoin('requestDeciders').whereRef('requestDeciders.requestId', '=', 'requests.id')
    : rows.innerJoin('requestDeciders', 'requestDeciders.requestId', 'requests.id');

  return {
    rows: joined.where('requestDeciders.userId', '=', reader.id),
    sortColumn: 'requestDeciders.decidedAt',
    idColumn: 'requestDeciders.requestId',
  };
}
