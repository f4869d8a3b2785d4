import type { SagaGenerator } from 'typed-redux-saga';

import { runLazily } from '@client/features/loading';
import { perUser } from '@client/features/session';

/** Starts live updates after the first screen has rendered, with a refresh to catch up. */
export function* liveSaga(): SagaGenerator<void> {
  yield* perUser((userId) =>
    runLazily(async () => {
      const { updatesSaga } = await import(/* webpackChunkName: 'live' */ './updatesSaga');

      return () => updatesSaga(userId);
    }),
  );
}
