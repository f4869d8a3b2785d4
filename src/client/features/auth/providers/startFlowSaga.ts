import { call, put, race, select, take, takeLeading, type SagaGenerator } from 'typed-redux-saga';

import { callApi } from '@client/api/calls';
import type { Result } from '@client/api/result';
import { selectLocation } from '@client/api/router';
import { fromContext } from '@client/api/services';
import { selectUserId, signInFailed } from '@client/features/session';
import { authorizationUrlSchema } from '@contract/auth/session';
import type { OfferedProvider } from '@contract/bootstrap';

import { connectors } from './connectors';
import { FLOW_KEY, type ProviderFlow, buttonsHidden, popupBlocked, providerChosen } from './slice';

export function* startFlowSaga(): SagaGenerator<void> {
  yield* takeLeading(providerChosen.match, function* ({ payload: provider }) {
    const userId = yield* select(selectUserId);

    // A user id means that this started from the modal, so the page behind it must be kept.
    const start =
      userId === null
        ? call(goTo, provider, { kind: 'signIn' } as const)
        : call(tryPopup, provider, userId);

    yield* race([take(buttonsHidden.match), start]);
  });
}

/** Sends the signed-in user to a provider, to link their identity there to this account. */
export function* startLinkFlow(id: string): SagaGenerator<Result<unknown>> {
  const storage = yield* fromContext('tabStorage');
  const path = `/api/account/identities/${id}/flows`;
  const result = yield* callApi({ method: 'POST', path, schema: authorizationUrlSchema });

  if (result.data) {
    storage.write(FLOW_KEY, { kind: 'link' } satisfies ProviderFlow);
    yield* call((yield* fromContext('page')).goTo, result.data.url);
  }

  return result;
}

/** Does not wait for the popup, which completes the sign-in itself and notifies every tab. */
function* tryPopup(provider: OfferedProvider, userId: string): SagaGenerator<void> {
  const storage = yield* fromContext('tabStorage');

  // A new window starts with a copy of this one's storage.
  storage.write(FLOW_KEY, { kind: 'popup' } satisfies ProviderFlow);
  const popup = yield* call((yield* fromContext('page')).openPopup);
  storage.remove(FLOW_KEY);

  if (!popup) {
    const { pathname, search, hash } = yield* select(selectLocation);
    const flow: ProviderFlow = { kind: 'detour', userId, url: pathname + search + hash };

    yield* put(popupBlocked());
    yield* call(goTo, provider, flow);

    return;
  }

  const url = yield* call(begin, provider);

  yield* url === undefined ? call(popup.close) : call(popup.goTo, url);
}

function* goTo(provider: OfferedProvider, flow: ProviderFlow): SagaGenerator<void> {
  const storage = yield* fromContext('tabStorage');
  const url = yield* call(begin, provider);

  if (url !== undefined) {
    storage.write(FLOW_KEY, flow);
    yield* call((yield* fromContext('page')).goTo, url);
  }
}

function* begin({ id, kind }: OfferedProvider): SagaGenerator<string | undefined> {
  const { data, error } = yield* connectors[kind].begin(id);

  if (error) {
    yield* put(signInFailed(error));
  }

  return data?.url;
}
