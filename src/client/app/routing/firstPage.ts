import { selectLocation } from '@client/api/router';
import { serverApi } from '@client/api/serverApi';
import { preloadChunk } from '@client/features/loading';
import { selectUserId } from '@client/features/session';
import type { Bootstrap } from '@contract/bootstrap';

import { routes } from '../routes';
import type { AppStore } from '../store/createStore';
import { findRoute } from './routeEntry';

const PATIENCE_MS = 200;

type CacheEntries = Parameters<typeof serverApi.util.upsertQueryEntries>[0];

/**
 * Readies the first page's chunk and the data that came in the HTML, so that one render draws it
 * all. If the chunk is slow, the shell and its spinner come first, and the page reads for itself.
 */
export async function prepareFirstPage(store: AppStore, bootstrap: Bootstrap): Promise<void> {
  const page = findRoute(routes, selectLocation(store.getState()).pathname)?.page;

  const isLoaded =
    page &&
    (await Promise.race([
      preloadChunk(page),
      new Promise<false>((resolve) => setTimeout(resolve, PATIENCE_MS, false)),
    ]));

  const { session, firstData = [] } = bootstrap;
  const isSameUser = selectUserId(store.getState()) === session?.user.id;

  // The chunk brings the endpoints, and with them the tags by which live updates find the data.
  if (isLoaded && isSameUser && firstData.length > 0) {
    store.dispatch(serverApi.util.upsertQueryEntries(firstData as CacheEntries));
  }
}
