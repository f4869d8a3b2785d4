import { useEffect } from 'react';

import { preloadChunk } from '@client/features/loading';

import { routes } from '../routes';
import { findRoute } from './routeEntry';

/** Prefetches a page's chunk when a link to it is hovered or focused. */
export function usePrefetch(): void {
  useEffect(() => {
    const listening = new AbortController();

    for (const name of ['pointerover', 'focusin']) {
      document.addEventListener(name, prefetchLinkedPage, { signal: listening.signal });
    }

    return () => listening.abort();
  }, []);
}

function prefetchLinkedPage({ target }: Event): void {
  const link = target instanceof Element ? target.closest('a') : null;
  const page = link?.origin === location.origin && findRoute(routes, link.pathname)?.page;

  if (page) {
    void preloadChunk(page);
  }
}
