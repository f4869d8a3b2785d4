import { skipToken } from '@reduxjs/toolkit/query/react';
import { useEffect } from 'react';

import { useThunkDispatch } from '@client/api/useThunkDispatch';

import { requestsApi } from './api';

const { getRequest } = requestsApi.endpoints;

/**
 * Keeps a request in the cache, ready to open. Nothing subscribes to it, so a live event deletes the
 * entry where it would otherwise keep the old data during a refetch. It is then fetched anew.
 */
export function usePrefetchRequest(id: string | undefined): void {
  const dispatch = useThunkDispatch();
  const { isUninitialized } = getRequest.useQueryState(id ?? skipToken);

  useEffect(() => {
    if (id && isUninitialized) {
      void dispatch(getRequest.initiate({ prefetch: id }, { subscribe: false }));
    }
  }, [dispatch, id, isUninitialized]);
}
