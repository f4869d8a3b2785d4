import { LRUCache } from 'lru-cache';

import type { RequestFilter, RequestListQuery } from '@contract/inputs/requests';
import type { Page } from '@contract/lists';
import type { RequestSummary } from '@contract/requests';
import type { User } from '@contract/session';

import { engineOf } from '../db/engine';
import type { Database, Tables } from '../db/tables';
import { countOf, type List } from '../lists/List';
import { readPage } from '../lists/readPage';
import { filedBy, visibleTo, waitingFor } from './access';
import { conditionsOf } from './filters';
import { countWaiting } from './queueTotals';
import { planSearch } from './searchRequests';
import { selectSummaries, type SummaryRow, toSummary } from './summaries';

type RequestList = List<Tables, 'requests' | 'requestDeciders', SummaryRow>;

const conditionsByView = { mine: filedBy, pending: waitingFor, all: visibleTo };

/** Their queries, never their rows. Consoles ask for the same few again after every change. */
const recentLists = new LRUCache<string, RequestList>({ max: 600 });

export async function listRequests(
  db: Database,
  reader: User,
  query: RequestListQuery,
): Promise<Page<RequestSummary>> {
  const key = JSON.stringify([
    engineOf(db),
    reader.id,
    reader.role,
    reader.permissions,
    { ...query, cursor: undefined },
  ]);
  const list = recentLists.get(key) ?? (await describeList(db, reader, query));

  // The query for a search depends on the data.
  if (!query.q) {
    recentLists.set(key, list);
  }

  const page = await readPage(db, list, query);

  return { ...page, items: page.items.map(toSummary) };
}

/** The rows and order that the pages of a list and its export have in common. */
export async function describeList(
  db: Database,
  reader: User,
  filter: RequestFilter,
): Promise<RequestList> {
  const list = await describeView(db, reader, filter);
  const isAscending = filter.sort === 'oldest' || filter.sort === 'smallest';

  return filter.sort === 'largest' || filter.sort === 'smallest'
    ? { ...list, isAscending, sortColumn: 'requests.faceValue', idColumn: 'requests.id' }
    : { ...list, isAscending };
}

async function describeView(
  db: Database,
  reader: User,
  filter: RequestFilter,
): Promise<RequestList> {
  const { view, status } = filter;
  const search = await planSearch(db, filter.q);

  const isImplied = view === 'pending' && status === 'pending';
  const conditions = [
    ...conditionsOf(isImplied ? { ...filter, status: undefined } : filter),
    ...search.conditions,
  ];
  const isWhole = conditions.length === 0;
  const rows = selectSummaries(db, reader, search.candidates).where(({ and }) => and(conditions));

  if (view === 'processed') {
    // To SQLite, a cross join means "start from the left".
    const decisions = db.selectFrom('requestDeciders').where('userId', '=', reader.id);

    return {
      rows: (search.candidates
        ? rows
            .crossJoin('requestDeciders')
            .whereRef('requestDeciders.requestId', '=', 'requests.id')
        : rows.innerJoin('requestDeciders', 'requestDeciders.requestId', 'requests.id')
      ).where('requestDeciders.userId', '=', reader.id),
      sortColumn: 'requestDeciders.decidedAt',
      idColumn: 'requestDeciders.requestId',
      count: isWhole ? countOf(db, decisions) : undefined,
    };
  }

  return {
    rows: rows.where(conditionsByView[view](reader)),
    sortColumn: 'requests.createdAt',
    idColumn: 'requests.id',
    count: isWhole && view === 'pending' ? countWaiting(db, reader) : undefined,
  };
}
