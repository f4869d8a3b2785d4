import { LRUCache } from 'lru-cache';

import type { Page } from '@contract/http/lists';
import type { RequestListQuery } from '@contract/requests/requestInputs';
import type { RequestSummary } from '@contract/requests/requests';
import { engineOf } from '@server/platform/db/engine';
import type { Database } from '@server/platform/db/tables';
import { readPage } from '@server/platform/lists/readPage';
import type { Actor } from '@server/platform/transaction';

import { withMatches } from '../search/findMatches';
import { findStuckIds } from '../store/stuck';
import { describeList, isReusable, type RequestList } from './describeList';
import { toSummary } from './summaries';

/** Caches built queries, never rows. Clients refetch the same few lists after every change. */
const recentLists = new LRUCache<string, RequestList>({ max: 600 });

export async function listRequests(
  db: Database,
  reader: Actor,
  query: RequestListQuery,
  now: number,
): Promise<Page<RequestSummary>> {
  const key = JSON.stringify([
    engineOf(db),
    reader.id,
    reader.role,
    reader.permissions,
    reader.standsInFor,
    reader.isBarredFromDeciding,
    { ...query, cursor: undefined },
  ]);
  const list = recentLists.get(key) ?? (await describeList(db, reader, query, now));

  if (isReusable(db, query)) {
    recentLists.set(key, list);
  }

  const page = await readPage(db, list, query);
  const stuckIds = await findStuckIds(db, page.items);

  return {
    ...page,
    items: await withMatches(
      db,
      query.q,
      page.items.map((row) => toSummary(row, stuckIds.includes(row.id), now)),
    ),
  };
}
