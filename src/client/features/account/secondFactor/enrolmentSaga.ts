import {
  call,
  put,
  race,
  take,
  takeEvery,
  takeLeading,
  type SagaGenerator,
} from 'typed-redux-saga';

import { callApi } from '@client/api/calls';
import type { Result } from '@client/api/result';
import { hide } from '@client/api/secrets';
import { serverApi } from '@client/api/serverApi';
import { supervise } from '@client/api/supervisor';
import { waitUntil } from '@client/api/waitUntil';
import { accountChanged, enrolmentSettled } from '@client/features/session';
import { authenticatorKeySchema, recoveryCodesSchema } from '@contract/auth/account';

import { accountActions, firstCodeSubmitted, selectEnrolment, type WithAccount } from '../slice';

const PATH = '/api/account/second-factor';

/** One enrolment at a time. It ends when it leaves the store: its view closes, or its user leaves. */
export function* enrolmentSaga(): SagaGenerator<void> {
  yield* takeLeading(accountActions.enrolmentStarted.match, function* () {
    const { result } = yield* race({
      closed: call(() => waitUntil((state: WithAccount) => !selectEnrolment(state))),
      result: call(() => supervise('enrolmentSaga', enrol)),
    });

    if (result?.error) {
      yield* put(accountActions.enrolmentFailed(result.error));
    }
  });

  // It may have been the second factor that the policy requires, which the session tells.
  yield* takeEvery(['account/secondFactorRemoved', 'account/passkeyRemoved'], function* () {
    yield* put(accountChanged());
  });
}

function* enrol(): SagaGenerator<Result<undefined>> {
  const write = { method: 'POST', isOpenBeforeEnrolment: true } as const;
  const key = yield* callApi({ ...write, path: `${PATH}/key`, schema: authenticatorKeySchema });

  if (key.error) {
    return key;
  }

  yield* put(accountActions.keyReceived(hide(key.data)));

  while (true) {
    const { meta } = yield* take(firstCodeSubmitted.match);
    const { data, error } = yield* callApi({
      ...write,
      path: PATH,
      body: meta.secrets,
      event: 'account/secondFactorEnabled',
      schema: recoveryCodesSchema,
    });

    if (!error) {
      yield* put(accountActions.enrolled(hide(data.recoveryCodes)));
      yield* put(enrolmentSettled());
      yield* put(serverApi.util.invalidateTags(['Account']));

      return { data: undefined };
    }

    yield* put(accountActions.codeRejected(error));
  }
}
