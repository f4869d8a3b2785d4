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
    let stops: (() => void)[] = [];

    function follow({ target }: Event): void {
      const link = target instanceof Element ? target.closest('a') : null;
      const route = link?.origin === location.origin && findRoute(routes, link.pathname);

      stops.forEach((stop) => stop());
      stops = [];

      if (route && route.page) {
        const url = toPageUrl(route.params, link.search);
        const loading = loadChunk(route.page);

        const timer = setTimeout(async () => {
          const { reads = [] } = (await loading) ?? {};

          // The pointer may have moved on while the chunk loaded.
          if (stops === own) {
            stops = reads.map((read) => prefetchRead(store, read, url));
          }
        }, DWELL_MS);

        const own = [() => clearTimeout(timer)];

        stops = own;
      }
    }

    for (const name of ['pointerover', 'focusin']) {
      document.addEventListener(name, follow, { signal: listening.signal });
    }

    return () => {
      listening.abort();
      stops.forEach((stop) => stop());
    };
  }, [store]);
}
