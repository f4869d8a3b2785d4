import type { RequestListQuery } from '@contract/inputs/requests';
import type { Page } from '@contract/lists';
import type { RequestSummary } from '@contract/requests';
import type { User } from '@contract/session';

import type { Database } from '../db/tables';
import { readPage } from '../lists/readPage';
import { matchesWords } from '../lists/search';
import { decidedBy, filedBy, waitingFor } from './access';
import { selectSummaries, toSummary } from './summaries';

const views = {
  mine: { condition: filedBy, sortColumn: 'requests.createdAt' },
  pending: { condition: waitingFor, sortColumn: 'requests.createdAt' },
  processed: { condition: decidedBy, sortColumn: 'requests.updatedAt' },
} as const;

const QUOTED_NUMBER = /^\s*#(\d{1,9})\s*$/;

export async function listRequests(
  db: Database,
  reader: User,
  query: RequestListQuery,
): Promise<Page<RequestSummary>> {
  const { condition, sortColumn } = views[query.view];
  const number = query.q?.match(QUOTED_NUMBER)?.[1];

  let rows = selectSummaries(db, reader).where(condition(reader));

  if (query.status) {
    rows = rows.where('requests.status', '=', query.status);
  }

  rows = rows.where((where) =>
    where.or([
      matchesWords('requests.searchText', query.q),
      ...(number ? [where('requests.number', '=', Number(number))] : []),
    ]),
  );

  const page = await readPage(db, { rows, sortColumn, idColumn: 'requests.id' }, query);

  return { ...page, items: page.items.map(toSummary) };
}
