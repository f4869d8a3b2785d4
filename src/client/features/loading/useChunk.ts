import { useEffect, useState } from 'react';

type Chunk<Module> =
  | { status: 'loading'; isRetry?: true }
  | { status: 'loaded'; module: Module }
  | { status: 'failed'; retry: () => void };

const loaded = new Map<unknown, unknown>();

/** Resolves to undefined if the chunk does not load. `useChunk` then tries again. */
export async function loadChunk<Module>(load: () => Promise<Module>): Promise<Module | undefined> {
  try {
    loaded.set(load, await load());
  } catch {
    return undefined;
  }

  return loadedChunk(load);
}

export function loadedChunk<Module>(load: () => Promise<Module>): Module | undefined {
  return loaded.get(load) as Module | undefined;
}

/**
 * `React.lazy` is unsuitable: it caches an error permanently, and Suspense delays a page by 300 ms
 * once it has shown a fallback. `load` must not change while the caller is mounted.
 */
export function useChunk<Module>(load: () => Promise<Module>): Chunk<Module> {
  const [chunk, setChunk] = useState<Chunk<Module>>(() => {
    const module = loadedChunk(load);

    return module ? { status: 'loaded', module } : { status: 'loading' };
  });

  useEffect(() => {
    const retry = (): void => setChunk({ status: 'loading', isRetry: true });

    if (chunk.status === 'loading') {
      void loadChunk(load).then((module) =>
        setChunk(module ? { status: 'loaded', module } : { status: 'failed', retry }),
      );
    }
  }, [chunk.status, load]);

  return chunk;
}
