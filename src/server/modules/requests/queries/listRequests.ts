import { LRUCache } from 'lru-cache';

import type { User } from '@contract/auth/session';
import type { Page } from '@contract/http/lists';
import type { RequestListQuery } from '@contract/requests/requestInputs';
import type { RequestSummary } from '@contract/requests/requests';
import { engineOf } from '@server/platform/db/engine';
import type { Database } from '@server/platform/db/tables';
import { readPage } from '@server/platform/lists/readPage';

import { describeList, type RequestList } from './describeList';
import { toSummary } from './summaries';

/** Caches built queries, never rows. Clients refetch the same few lists after every change. */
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
