import type { RequestFilter, RequestListQuery } from '@contract/inputs/requests';
import type { Page } from '@contract/lists';
import type { RequestSummary } from '@contract/requests';
import type { User } from '@contract/session';

import type { Database, Tables } from '../db/tables';
import { type List, readPage } from '../lists/readPage';
import { filedBy, visibleTo, waitingFor } from './access';
import { matchesFilter } from './filters';
import { selectSummaries, type SummaryRow, toSummary } from './summaries';

type RequestList = List<Tables, 'requests' | 'requestDeciders', SummaryRow>;

const conditionsByView = { mine: filedBy, pending: waitingFor, all: visibleTo };

export async function listRequests(
  db: Database,
  reader: User,
  query: RequestListQuery,
): Promise<Page<RequestSummary>> {
  const page = await readPage(db, describeList(db, reader, query), query);

  return { ...page, items: page.items.map(toSummary) };
}

/** The rows and order that the pages of a list and its export have in common. */
export function describeList(db: Database, reader: User, filter: RequestFilter): RequestList {
  const list = describeView(db, reader, filter);
  const isAscending = filter.sort === 'oldest' || filter.sort === 'smallest';

  return filter.sort === 'largest' || filter.sort === 'smallest'
    ? { ...list, isAscending, sortColumn: 'requests.faceValue', idColumn: 'requests.id' }
    : { ...list, isAscending };
}

function describeView(db: Database, reader: User, filter: RequestFilter): RequestList {
  const rows = selectSummaries(db, reader).where(matchesFilter(filter));

  if (filter.view === 'processed') {
    return {
      rows: rows
        .innerJoin('requestDeciders', 'requestDeciders.requestId', 'requests.id')
        .where('requestDeciders.userId', '=', reader.id),
      sortColumn: 'requestDeciders.decidedAt',
      idColumn: 'requestDeciders.requestId',
    };
  }

  return {
    rows: rows.where(conditionsByView[filter.view](reader)),
    sortColumn: 'requests.createdAt',
    idColumn: 'requests.id',
  };
}
