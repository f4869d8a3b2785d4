import { useState } from 'react';
import type { SagaGenerator } from 'typed-redux-saga';

import type { ApiError } from '@contract/http/apiError';

import { callApi, type Call } from './calls';
import type { Result } from './result';
import { supervise } from './supervisor';
import { useThunkDispatch } from './useThunkDispatch';

interface SecretCall {
  send: <Data>(apiCall: Call<Data>) => Promise<Result<Data>>;
  /** Runs a saga that makes several secret calls. */
  run: <Data>(flow: () => SagaGenerator<Result<Data>>) => Promise<Result<Data>>;
  isBusy: boolean;
  error?: ApiError;
}

/** A write whose body or response is secret. RTK Query would put both in actions and in its cache. */
export function useSecretCall(perform = callApi): SecretCall {
  const dispatch = useThunkDispatch();
  const [state, setState] = useState<Omit<SecretCall, 'send' | 'run'>>({ isBusy: false });

  async function run<Data>(flow: () => SagaGenerator<Result<Data>>): Promise<Result<Data>> {
    setState({ isBusy: true });

    const result = await dispatch((_dispatch, _getState, { runSaga }) =>
      runSaga(() => supervise('secretCall', flow)).toPromise<Result<Data>>(),
    );

    setState({ isBusy: false, error: result.error });

    return result;
  }

  return { send: (apiCall) => run(() => perform(apiCall)), run, ...state };
}
