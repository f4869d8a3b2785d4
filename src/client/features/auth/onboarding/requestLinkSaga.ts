import { call, put, take, type SagaGenerator } from 'typed-redux-saga';

import { type RequestedKind, signInSubmitted, withAccounts } from '@client/features/session';
import { currentLanguage } from '@client/ui/texts/language';

import { goToSignIn, saveTargetForNextTab } from './carryTarget';
import { addressSubmitted, formFailed, formSent, linkMailed, pageLeft } from './slice';

export function requestLinkSaga(kind: RequestedKind): () => SagaGenerator<void> {
  return () => requestLinks(kind);
}

/** One request at a time, until the user leaves the page. */
function* requestLinks(kind: RequestedKind): SagaGenerator<void> {
  try {
    while (true) {
      const { payload, meta } = yield* take(addressSubmitted);
      const email = payload.email.trim();
      const { newcomer } = meta.secrets;

      yield* put(formSent());
      yield* call(saveTargetForNextTab);

      const request = { email, newcomer, language: currentLanguage() };
      const { data, error } = yield* withAccounts(({ requestLink }) => requestLink(kind, request));

      if (data === 'ready' && newcomer) {
        yield* put(signInSubmitted({ identifier: email, password: newcomer.password }));
        yield* call(goToSignIn);
      } else {
        yield* put(error ? formFailed(error) : linkMailed(email));
      }
    }
  } finally {
    yield* put(pageLeft());
  }
}
