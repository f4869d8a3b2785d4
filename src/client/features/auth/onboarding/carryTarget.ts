import { put, select, type SagaGenerator } from 'typed-redux-saga';

import { fromContext } from '@client/api/services';
import { selectTarget } from '@client/features/redirect';
import { signInRequired } from '@client/features/session';

const CARRIED_KEY = 'countersign:carried-target';

/** A mail's link opens in a new tab, which does not have this tab's redirect target. */
export function* saveTargetForNextTab(): SagaGenerator<void> {
  const storage = yield* fromContext('deviceStorage');

  storage.write(CARRIED_KEY, yield* select(selectTarget));
}

export function* goToSignIn(): SagaGenerator<void> {
  const storage = yield* fromContext('deviceStorage');
  const carried = storage.read(CARRIED_KEY);
  const own = yield* select(selectTarget);

  storage.remove(CARRIED_KEY);

  yield* put(signInRequired({ url: own ?? (typeof carried === 'string' ? carried : '/') }));
}
