import { useEffect, useState, type ComponentType } from 'react';

import type { LoadChunk } from '@client/api/Feature';

type Chunk<Props> =
  | { status: 'loading'; isRetry?: true }
  | { status: 'loaded'; Component: ComponentType<Props> }
  | { status: 'failed'; retry: () => void };

const loaded = new Map<unknown, unknown>();

/** Preloads a chunk, and returns whether that worked. If not, `useChunk` tries again. */
export function preloadChunk(load: LoadChunk): Promise<boolean> {
  return fetchChunk(load).then(
    () => true,
    () => false,
  );
}

async function fetchChunk<Props>(load: LoadChunk<Props>): Promise<ComponentType<Props>> {
  const { default: Component } = await load();

  loaded.set(load, Component);

  return Component;
}

/**
 * `React.lazy` is unsuitable: it caches an error permanently, and Suspense delays a page by 300 ms
 * once it has shown a fallback. `load` must not change while the caller is mounted.
 */
export function useChunk<Props>(load: LoadChunk<Props>): Chunk<Props> {
  const [chunk, setChunk] = useState<Chunk<Props>>(() => {
    const Component = loaded.get(load) as ComponentType<Props> | undefined;

    return Component ? { status: 'loaded', Component } : { status: 'loading' };
  });

  useEffect(() => {
    if (chunk.status !== 'loading') {
      return;
    }

    fetchChunk(load).then(
      (Component) => setChunk({ status: 'loaded', Component }),
      () =>
        setChunk({ status: 'failed', retry: () => setChunk({ status: 'loading', isRetry: true }) }),
    );
  }, [chunk.status, load]);

  return chunk;
}
