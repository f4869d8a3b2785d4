import { selectLocation } from '@client/api/router';
import { serverApi } from '@client/api/serverApi';
import { loadChunk } from '@client/features/loading';
import { selectUserId } from '@client/features/session';
import type { Bootstrap } from '@contract/bootstrap';

import { routes } from '../routes';
import type { AppStore } from '../store/createStore';
import { findRoute } from './routeEntry';

const CHUNK_TIMEOUT_MS = 200;

type CacheEntries = Parameters<typeof serverApi.util.upsertQueryEntries>[0];

/**
 * Loads the first page's chunk and caches the data embedded in the HTML, so that one render shows
 * everything. If the chunk is slow, the shell and spinner render first and the page fetches its own
 * data, unless `waitsForChunk` is set.
 */
export async function prepareFirstPage(
  store: AppStore,
  bootstrap: Bootstrap,
  { waitsForChunk }: { waitsForChunk: boolean },
): Promise<void> {
  const page = findRoute(routes, selectLocation(store.getState()).pathname)?.page;

  const isLoaded =
    page &&
    (await Promise.race([
      loadChunk(page),
      new Promise<false>(
        (resolve) => waitsForChunk || setTimeout(resolve, CHUNK_TIMEOUT_MS, false),
      ),
    ]));

  const { session, firstData = [] } = bootstrap;
  const isSameUser = selectUserId(store.getState()) === session?.user.id;

  // The chunk injects the endpoints, whose tags live updates need to invalidate the data.
  if (isLoaded && isSameUser && firstData.length > 0) {
    store.dispatch(serverApi.util.upsertQueryEntries(firstData as CacheEntries));
  }
}
