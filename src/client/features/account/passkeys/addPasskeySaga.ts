import { put, type SagaGenerator } from 'typed-redux-saga';

import { createCredential, PASSKEY_CANCELLED } from '@client/api/authenticator';
import { callApi } from '@client/api/calls';
import type { Result } from '@client/api/result';
import { enrolmentSettled, promptCancelled } from '@client/features/session';
import { creationOptionsSchema, passkeySchema, type Passkey } from '@contract/auth/passkeys';

import { invalidateAccount } from '../api';
import { PATH } from './api';

/** The result is null if the user closes the prompt. */
export function* addPasskeySaga(name?: string): SagaGenerator<Result<Passkey | null>> {
  const write = { method: 'POST', isOpenBeforeEnrolment: true } as const;
  const options = yield* callApi({
    ...write,
    path: `${PATH}/options`,
    schema: creationOptionsSchema,
  });
  const { data: credential, error } = options.error
    ? options
    : yield* createCredential(options.data);

  if (error?.code === PASSKEY_CANCELLED) {
    yield* put(promptCancelled());

    return { data: null };
  }

  if (error) {
    return { error };
  }

  const added = yield* callApi({
    ...write,
    path: PATH,
    body: { credential, name },
    event: 'account/passkeyAdded',
    schema: passkeySchema,
  });

  if (added.data) {
    yield* put(enrolmentSettled());
    yield* put(invalidateAccount);
  }

  return added;
}
