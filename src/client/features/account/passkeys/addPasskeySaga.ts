import { call, put, race, takeLeading, type SagaGenerator } from 'typed-redux-saga';

import { createCredential, PASSKEY_CANCELLED } from '@client/api/authenticator';
import { callApi } from '@client/api/calls';
import type { Result } from '@client/api/result';
import { serverApi } from '@client/api/serverApi';
import { supervise } from '@client/api/supervisor';
import { waitUntil } from '@client/api/waitUntil';
import { enrolmentSettled, promptCancelled } from '@client/features/session';
import { creationOptionsSchema, passkeySchema, type Passkey } from '@contract/auth/passkeys';

import { accountActions, selectNewPasskey, type WithAccount } from '../slice';

const PATH = '/api/account/passkeys';

/** It outlives its page, so that a passkey that the device has made also reaches the server. */
export function* addPasskeySaga(): SagaGenerator<void> {
  yield* takeLeading(accountActions.passkeyRequested.match, function* ({ payload: { name } }) {
    const { result } = yield* race({
      userLeft: call(() => waitUntil((state: WithAccount) => !selectNewPasskey(state))),
      result: call(() => supervise('addPasskeySaga', () => addPasskey(name))),
    });

    if (result?.error?.code === PASSKEY_CANCELLED) {
      yield* put(promptCancelled());
      yield* put(accountActions.passkeyCancelled());
    } else if (result?.error) {
      yield* put(accountActions.passkeyFailed(result.error));
    } else if (result) {
      yield* put(accountActions.passkeyStored(result.data));
      yield* put(enrolmentSettled());
      yield* put(serverApi.util.invalidateTags(['Account']));
    }
  });
}

function* addPasskey(name: string | undefined): SagaGenerator<Result<Passkey>> {
  const write = { method: 'POST', isOpenBeforeEnrolment: true } as const;
  const options = yield* callApi({
    ...write,
    path: `${PATH}/options`,
    schema: creationOptionsSchema,
  });
  const { data: credential, error } = options.error
    ? options
    : yield* createCredential(options.data);

  if (error) {
    return { error };
  }

  return yield* callApi({
    ...write,
    path: PATH,
    body: { credential, name },
    event: 'account/passkeyAdded',
    schema: passkeySchema,
  });
}
