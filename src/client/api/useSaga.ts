import { useEffect } from 'react';
import type { SagaGenerator } from 'typed-redux-saga';

import { useThunkDispatch } from './useThunkDispatch';

/** Runs a saga while the component is mounted, so that it can be bundled in its page's chunk. */
export function useSaga(saga: () => SagaGenerator<void>): void {
  const dispatch = useThunkDispatch();

  useEffect(() => {
    const task = dispatch((_dispatch, _getState, { runSaga }) => runSaga(saga));

    return () => task.cancel();
  }, [dispatch, saga]);
}
