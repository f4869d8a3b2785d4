import { useEffect } from 'react';
import { useStore } from 'react-redux';

import { prefetchRead, toPageUrl } from '@client/api/pages';
import { loadChunk } from '@client/features/loading';

import { routes } from '../routes';
import { findRoute } from './routeEntry';

/** Longer than a pointer takes to cross a row. */
const DWELL_MS = 60;

/** Prefetches a page's chunk when a link to it is hovered or focused, and then its reads. */
export function usePrefetch(): void {
  const store = useStore();

  useEffect(() => {
    const listening = new AbortController();
    let hovering = new AbortController();

    async function follow({ target }: Event): Promise<void> {
      const link = target instanceof Element ? target.closest('a') : null;
      const route = link?.origin === location.origin && findRoute(routes, link.pathname);

      hovering.abort();
      hovering = new AbortController();

      if (route && route.page) {
        const { signal } = hovering;
        const url = toPageUrl(route.params, link.search);
        const dwell = new Promise((resolve) => setTimeout(resolve, DWELL_MS));
        const [page] = await Promise.all([loadChunk(route.page), dwell]);

        for (const read of signal.aborted ? [] : (page?.reads ?? [])) {
          signal.addEventListener('abort', prefetchRead(store, read, url));
        }
      }
    }

    for (const name of ['pointerover', 'focusin']) {
      document.addEventListener(name, follow, { signal: listening.signal });
    }

    return () => [listening, hovering].forEach((each) => each.abort());
  }, [store]);
}
