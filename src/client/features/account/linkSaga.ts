import { call, put, race, take, takeLeading, type SagaGenerator } from 'typed-redux-saga';

import { DROPPED } from '@client/api/result';
import { startLinkFlow } from '@client/features/auth';

import { accountActions } from './slice';

/** Leaving the account page cancels it, so that no other page is sent to the provider. */
export function* linkSaga(): SagaGenerator<void> {
  yield* takeLeading(accountActions.linkRequested.match, function* ({ payload: { provider } }) {
    const { result } = yield* race({
      left: take(accountActions.pageLeft.match),
      result: call(startLinkFlow, provider),
    });

    if (result?.error && result.error !== DROPPED) {
      yield* put(accountActions.linkFailed({ provider, error: result.error }));
    }
  });
}
