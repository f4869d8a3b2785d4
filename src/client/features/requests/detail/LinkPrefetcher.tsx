import { useEffect, useState } from 'react';

import { usePrefetchRequest } from './usePrefetchRequest';

/** Longer than a pointer takes to cross a row. */
const DWELL_MS = 60;

const REQUEST_PATH = /^\/requests\/([\da-f-]{36})$/;

/** Prefetches the request whose link is hovered or focused, on any page. */
export default function LinkPrefetcher(): null {
  const [id, setId] = useState<string>();

  usePrefetchRequest(id);

  useEffect(() => {
    const listening = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;

    function follow({ target }: Event): void {
      const link = target instanceof Element ? target.closest('a') : null;

      clearTimeout(timer);
      timer = setTimeout(() => setId(REQUEST_PATH.exec(link?.pathname ?? '')?.[1]), DWELL_MS);
    }

    for (const name of ['pointerover', 'focusin']) {
      document.addEventListener(name, follow, { signal: listening.signal });
    }

    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, []);

  return null;
}
