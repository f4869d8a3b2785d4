import { call, type SagaGenerator } from 'typed-redux-saga';

import { type Call, callApi } from '@client/api/calls';
import type { Result } from '@client/api/result';
import { send } from '@client/features/outbox';

/** The draft key of the form whose `onSubmit` is running. An extension's calls do not name it. */
let submittingKey: string | undefined;

export function whileSubmitting<Value>(key: string, onSubmit: () => Value): Value {
  submittingKey = key;

  try {
    return onSubmit();
  } finally {
    submittingKey = undefined;
  }
}

/** The first write that a submit starts goes through the outbox, and so gets the draft's key. */
export function* callForExtension<Data>(apiCall: Call<Data>): SagaGenerator<Result<Data>> {
  const key = submittingKey;

  if (key === undefined || (apiCall.method ?? 'GET') === 'GET') {
    return yield* callApi(apiCall);
  }

  submittingKey = undefined;

  // The extension says when its draft is used up, and only it knows whether the body is secret.
  return yield* call(() => send(key, { ...apiCall, isSecret: true, keepsDraft: () => true }));
}
