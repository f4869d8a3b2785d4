import { type Action, isAnyOf, nanoid } from '@reduxjs/toolkit';
import {
  call,
  fork,
  put,
  race,
  type SagaGenerator,
  select,
  take,
  takeEvery,
} from 'typed-redux-saga';

import { type Call, callApi } from '@client/api/calls';
import { DROPPED, type Result } from '@client/api/result';
import { hide, reveal } from '@client/api/secrets';
import { serverApi } from '@client/api/serverApi';
import { supervise } from '@client/api/supervisor';
import { waitUntil } from '@client/api/waitUntil';
import { draftActions, selectDraft, type WithDrafts } from '@client/features/drafts';
import { selectUserId } from '@client/features/session';

import { keyOf, outboxActions, selectSubmission, type Write } from './slice';

const { submitted, blocked, sending, sent, failed } = outboxActions;

/** Someone else has saved the record since the form took it in. */
export const STALE_CODES = ['stale_version', 'role_changed'];

const isLeft = isAnyOf(submitted, draftActions.formClosed, draftActions.discarded);
const isEnded = isAnyOf(sent, failed, isLeft);

export function* outboxSaga(): SagaGenerator<void> {
  yield* takeEvery(submitted.match, submit);
}

/** Checks a form and sends it. If a newer save was in the way, sends it again once that is merged. */
function* submit({ payload: { key, prepare } }: ReturnType<typeof submitted>): SagaGenerator<void> {
  while ((yield* select(selectSubmission, key))?.status !== 'sending') {
    const draft = yield* select(selectDraft, key);
    const next = reveal(prepare)?.(draft) ?? { error: DROPPED };

    if ('type' in next) {
      yield* put(next);
    } else if ('error' in next) {
      return void (yield* put(blocked({ key, error: next.error })));
    } else {
      yield* fork(send, key, next);
    }

    if (!draft.base || !(yield* call(waitForMerge, key, draft.base.version))) {
      return;
    }
  }
}

/** True once the call has been refused as stale, and the draft has taken in the newer version. */
function* waitForMerge(key: string, version: string | number): SagaGenerator<boolean> {
  const isAbout = (action: Action): boolean => isEnded(action) && action.payload.key === key;
  const ending = yield* take(isAbout);

  if (!failed.match(ending) || !STALE_CODES.includes(ending.payload.error.code)) {
    return false;
  }

  const refused = yield* select(selectDraft, key);
  const { changed } = yield* race({
    left: take(isAbout),
    changed: call(() =>
      waitUntil((state: WithDrafts) => selectDraft(state, key).base?.version !== version),
    ),
  });
  const { id, base } = yield* select(selectDraft, key);

  // The version also changes when the form turns to another draft, or its user leaves.
  return changed === true && base !== undefined && id === refused.id;
}

/** Makes the call of the form with this draft key, to one effect however often it is submitted. */
export function* send<Data>(key: string, write: Write<Data>): SagaGenerator<Result<Data>> {
  const { method = 'GET', path, body, invalidates, isSecret, deliver = callApi } = write;
  const userId = yield* select(selectUserId);

  function* attempt(idempotencyKey: string): SagaGenerator<Result<Data>> {
    yield* storeKey(key, idempotencyKey, write);
    yield* put(draftActions.submitted({ key }));
    yield* put(sending({ key, method, path, ...(!isSecret && { body }), idempotencyKey }));

    return yield* supervise('outboxSaga', () => deliver({ ...write, idempotencyKey }));
  }

  let result = yield* attempt(
    write.idempotencyKey ??
      (yield* select(selectDraft, key)).submitKey ??
      keyOf(yield* select(selectSubmission, key)) ??
      nanoid(),
  );

  // An earlier submit did arrive, and the form has changed since. That makes this one a new call.
  if (result.error?.code === 'idempotency_key_reused' && !write.idempotencyKey) {
    result = yield* attempt(nanoid());
  }

  if (userId !== (yield* select(selectUserId))) {
    return { error: DROPPED };
  }

  if (result.error) {
    yield* put(failed({ key, error: result.error }));

    for (const action of write.onFailed ?? []) {
      yield* put(action);
    }
  } else {
    yield* put(sent({ key, response: hide(result.data) }));
    yield* write.keepsDraft?.(result.data)
      ? storeKey(key, nanoid(), write)
      : put(draftActions.accepted({ key }));

    for (const action of write.onSent?.(result.data) ?? []) {
      yield* put(action);
    }
  }

  if (invalidates) {
    yield* put(serverApi.util.invalidateTags(invalidates));
  }

  return result;
}

/** With the draft, the key survives a reload. An untouched form gets none unless its flow chose the key. */
function* storeKey(key: string, submitKey: string, write: Call<unknown>): SagaGenerator<void> {
  if (write.idempotencyKey ?? (yield* select(selectDraft, key)).id) {
    yield* put(draftActions.submitKeyChanged({ key, submitKey }));
  }
}
