import { useEffect, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import type { LoadChunk } from '@client/api/Feature';
import { ErrorPage } from '@client/ui/pages/ErrorPage';

import { chunkMissing, pageRequested, pageSettled } from './slice';
import { useChunk } from './useChunk';

export function LazyPage({ path, load }: { path: string; load: LoadChunk }): ReactNode {
  const dispatch = useDispatch();
  const chunk = useChunk(load);
  const isLoading = chunk.status === 'loading';

  useEffect(() => {
    if (!isLoading) {
      return undefined;
    }

    dispatch(pageRequested({ path }));

    return () => void dispatch(pageSettled({ path }));
  }, [dispatch, isLoading, path]);

  useEffect(() => {
    if (chunk.status === 'failed') {
      dispatch(chunkMissing());
    }
  }, [chunk.status, dispatch]);

  switch (chunk.status) {
    case 'loading':
      return null;
    case 'failed':
      return <ErrorPage error={{ code: 'page_missing' }} onRetry={chunk.retry} />;
    case 'loaded':
      return <chunk.Component />;
  }
}
