import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { type PageModule, type Read, usePageUrl, useRead } from '@client/api/pages';
import { ErrorPage } from '@client/ui/pages/ErrorPage';

import { pageClosed, pageOpened } from './pageSaga';
import { chunkMissing, pageRequested, pageSettled } from './slice';
import { useChunk } from './useChunk';

interface LazyPageProps {
  path: string;
  load: () => Promise<PageModule>;
}

/** Loads a page, and starts the sagas and reads that it declares. */
export function LazyPage({ path, load }: LazyPageProps): ReactNode {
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
      return (
        <>
          {chunk.module.sagas && <PageSagas sagas={chunk.module.sagas} />}
          {chunk.module.reads?.map((read, index) => (
            <PageRead key={index} read={read} />
          ))}
          <chunk.module.default />
        </>
      );
  }
}

function PageSagas({ sagas }: Required<Pick<PageModule, 'sagas'>>): null {
  const dispatch = useDispatch();
  const url = usePageUrl();
  const open = useEffectEvent(() => dispatch(pageOpened(sagas, url)));

  useEffect(() => {
    open();

    return () => void dispatch(pageClosed());
  }, [dispatch]);

  return null;
}

function PageRead({ read }: { read: Read }): null {
  useRead(read);

  return null;
}
