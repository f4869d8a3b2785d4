import { useEffect, type ReactNode } from 'react';

import type { LoadChunk } from '@client/api/Feature';

import { useChunk } from './useChunk';

const RETRY_MS = 2000;

/** A part of a page with its own chunk. Renders nothing until the chunk has loaded. */
export function LazyPart<Props extends object>({
  load,
  props,
}: {
  load: LoadChunk<Props>;
  props: Props;
}): ReactNode {
  const chunk = useChunk(load);

  useEffect(() => {
    const timer = chunk.status === 'failed' ? setTimeout(chunk.retry, RETRY_MS) : undefined;

    return () => clearTimeout(timer);
  }, [chunk]);

  return chunk.status === 'loaded' && <chunk.Component {...props} />;
}
