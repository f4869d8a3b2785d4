import { useState } from 'react';

import type { Result } from '@client/api/result';
import { useThunkDispatch } from '@client/api/useThunkDispatch';
import type { ApiError } from '@contract/http/apiError';

import { departToLink } from './departSaga';

/** Sends the signed-in user to a provider, to link who they are there. */
export function useLinking(id: string): { begin: () => Promise<void>; failure?: ApiError } {
  const dispatch = useThunkDispatch();
  const [failure, setFailure] = useState<ApiError>();

  async function begin(): Promise<void> {
    const { error } = await dispatch((_dispatch, _getState, { runSaga }) =>
      runSaga(() => departToLink(id)).toPromise<Result<unknown>>(),
    );

    setFailure(error);
  }

  return { begin, failure };
}
