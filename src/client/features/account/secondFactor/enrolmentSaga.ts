import { put, take, type SagaGenerator } from 'typed-redux-saga';

import { callApi } from '@client/api/calls';
import { enrolmentSettled } from '@client/features/session';
import {
  authenticatorKeySchema,
  recoveryCodesSchema,
  type AuthenticatorKey,
} from '@contract/auth/account';
import type { ApiError } from '@contract/http/apiError';

import { firstCodeSubmitted } from '../actions';
import { invalidateAccount } from '../api';

export type EnrolmentStep =
  | { name: 'idle'; isBusy?: boolean; error?: ApiError }
  | { name: 'scanning'; authenticator: AuthenticatorKey; isBusy?: boolean; error?: ApiError }
  | { name: 'enrolled'; recoveryCodes: string[] };

const PATH = '/api/account/second-factor';

/** The steps contain secrets, so they are passed to `show` and not to the store. */
export function* enrolmentSaga(show: (step: EnrolmentStep) => void): SagaGenerator<void> {
  const write = { method: 'POST', isOpenBeforeEnrolment: true } as const;

  show({ name: 'idle', isBusy: true });

  const key = yield* callApi({ ...write, path: `${PATH}/key`, schema: authenticatorKeySchema });

  if (key.error) {
    return show({ name: 'idle', error: key.error });
  }

  const scanning = { name: 'scanning', authenticator: key.data } as const;

  show(scanning);

  while (true) {
    const { meta } = yield* take(firstCodeSubmitted.match);

    show({ ...scanning, isBusy: true });

    const { data, error } = yield* callApi({
      ...write,
      path: PATH,
      body: meta.secrets,
      event: 'account/secondFactorEnabled',
      schema: recoveryCodesSchema,
    });

    if (data) {
      show({ name: 'enrolled', ...data });
      yield* put(enrolmentSettled());
      yield* put(invalidateAccount);

      return;
    }

    show({ ...scanning, error });
  }
}
