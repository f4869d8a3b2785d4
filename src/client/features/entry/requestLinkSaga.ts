import { call, put, take, type SagaGenerator } from 'typed-redux-saga';

import { currentLanguage } from '@client/ui/texts/language';

import { requestLink, type RequestedKind } from './accountSystem';
import { leaveTargetForNextTab } from './carryTarget';
import { addressSubmitted } from './events';
import { formFailed, formSent, linkMailed, pageLeft } from './slice';

export function* registerSaga(): SagaGenerator<void> {
  yield* call(askForLinks, 'registration' as const);
}

export function* forgotPasswordSaga(): SagaGenerator<void> {
  yield* call(askForLinks, 'passwordReset' as const);
}

/** One request at a time, until the page is left. */
function* askForLinks(kind: RequestedKind): SagaGenerator<void> {
  try {
    while (true) {
      const { payload } = yield* take(addressSubmitted);
      const email = payload.email.trim();

      yield* put(formSent());
      yield* call(leaveTargetForNextTab);

      const { error } = yield* call(requestLink, kind, { email, language: currentLanguage() });

      yield* put(error ? formFailed(error) : linkMailed(email));
    }
  } finally {
    yield* put(pageLeft());
  }
}
