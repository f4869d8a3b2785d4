import { useState } from 'react';

import type { Result } from '@client/api/result';
import { useThunkDispatch } from '@client/api/useThunkDispatch';
import type { ApiError } from '@contract/http/apiError';

import { startLinkFlow } from './startFlowSaga';

/** Sends the signed-in user to a provider, to link their identity there to this account. */
export function useLinking(id: string): { begin: () => Promise<void>; error?: ApiError } {
  const dispatch = useThunkDispatch();
  const [error, setError] = useState<ApiError>();

  async function begin(): Promise<void> {
    const { error } = await dispatch((_dispatch, _getState, { runSaga }) =>
      runSaga(() => startLinkFlow(id)).toPromise<Result<unknown>>(),
    );

    setError(error);
  }

  return { begin, error };
}
