import { useEffect } from 'react';

import type { Watcher } from './Feature';
import { keepRunning } from './supervisor';
import { useThunkDispatch } from './useThunkDispatch';

/**
 * Runs a saga under the supervisor while the component is mounted, so that it can be bundled in its
 * page's chunk. Call it as `useSaga({ fooSaga })`: the key is a name that survives minification.
 */
export function useSaga(named: Record<string, Watcher>): void {
  const dispatch = useThunkDispatch();
  const [name, saga] = Object.entries(named)[0] as [string, Watcher];

  useEffect(() => {
    const task = dispatch((_dispatch, _getState, { runSaga }) =>
      runSaga(() => keepRunning(name, saga)),
    );

    return () => task.cancel();
  }, [dispatch, name, saga]);
}
