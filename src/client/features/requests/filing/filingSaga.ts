import { nanoid } from '@reduxjs/toolkit';
import type { Task } from 'redux-saga';
import { call, fork, put, race, type SagaGenerator, select, take } from 'typed-redux-saga';

import type { Result } from '@client/api/result';
import { push, type RouterState, selectLocation } from '@client/api/router';
import { serverApi } from '@client/api/serverApi';
import { waitUntil } from '@client/api/waitUntil';
import {
  type Draft,
  draftActions,
  selectDraft,
  selectPendingUploads,
  type WithDrafts,
} from '@client/features/drafts';
import { noticeRaised } from '@client/features/loading';
import { send } from '@client/features/outbox';
import { perUser } from '@client/features/session';
import type { WithUploads } from '@client/features/uploads';
import type { ApiError } from '@contract/http/apiError';
import { type RequestDetail, requestDetailSchema } from '@contract/requests/requestDetail';

import { filingActions, selectFiling, type WithFiling } from './slice';
import { text } from './texts';

type SubmittedDraft = ReturnType<typeof filingActions.submitted>['payload'];

/** The draft has been filed, with other values. The user is told before it is filed again. */
const FILED_CODES = ['idempotency_key_reused', 'draft_already_filed'];

/** Files a draft once its attachments are uploaded. Only one task runs per draft. */
export function* filingSaga(): SagaGenerator<void> {
  yield* perUser(function* () {
    const tasks = new Map<string, Task>();

    while (true) {
      const { payload } = yield* take(filingActions.submitted.match);

      if (!tasks.get(payload.draftKey)?.isRunning()) {
        tasks.set(payload.draftKey, yield* fork(fileDraft, payload));
      }
    }
  });
}

/** Waits for the draft's attachments, sends it, and opens the request. */
function* fileDraft(submission: SubmittedDraft): SagaGenerator<void> {
  const { draftKey, requestId } = submission;
  const formPage = yield* select(selectPage);

  const { calledOff } = yield* race({
    settled: call(() =>
      waitUntil((state: WithDrafts & WithUploads) => !isUploading(state, draftKey)),
    ),
    calledOff: call(() =>
      waitUntil((state: WithFiling) => selectFiling(state, draftKey).status === 'editing'),
    ),
  });

  if (calledOff) {
    return;
  }

  const { data: request, error } = yield* sendDraft(submission);
  const isOnForm = (yield* select(selectPage)) === formPage;

  if (error) {
    yield* put(filingActions.failed({ draftKey, failure: error }));

    // The error may mean that the type or the request has changed since the form loaded.
    if (error.code !== 'unreachable') {
      yield* put(serverApi.util.invalidateTags(['RequestTypes', 'Request']));
    }

    if (!isOnForm) {
      yield* put(noticeRaised(text('notFiled', { title: submission.request.title })));
    }

    return;
  }

  yield* put(filingActions.succeeded({ draftKey, requestId: request.id }));
  yield* put(serverApi.util.invalidateTags(['Requests', 'Request', 'Files']));
  yield* put(noticeRaised(text(requestId ? 'resubmitted' : 'filed', { number: request.number })));

  if (isOnForm) {
    yield* put(push(`/requests/${request.id}`));
  }
}

function selectPage(state: { router: RouterState }): string {
  const { pathname, search } = selectLocation(state);

  return pathname + search;
}

/** One that is not in this browser may yet arrive from another device. */
function isUploading(state: WithDrafts & WithUploads, draftKey: string): boolean {
  return selectPendingUploads(state, draftKey).some(
    ({ upload }) => upload?.phase.status !== 'failed' && upload?.phase.status !== 'interrupted',
  );
}

function* sendDraft({
  draftKey,
  requestId,
  request,
}: SubmittedDraft): SagaGenerator<Result<RequestDetail>> {
  const names = (yield* select(selectPendingUploads, draftKey)).map(({ name }) => name).join(', ');

  if (names) {
    return { error: { code: 'attachments_unfinished', params: { names } } };
  }

  // Every tab and device knows the draft's id, so with that as the key it is filed only once.
  const { id, files, submitKey = id ?? nanoid() } = yield* select(selectDraft, draftKey);

  yield* put(filingActions.sent({ draftKey }));

  const result = yield* send(draftKey, {
    method: requestId ? 'PUT' : 'POST',
    path: requestId ? `/api/requests/${requestId}` : '/api/requests',
    body: {
      ...request,
      fileIds: files.map((each) => each.id),
      ...(!requestId && { draftId: submitKey }),
    },
    schema: requestDetailSchema,
    idempotencyKey: submitKey,
  });

  if (FILED_CODES.includes(result.error?.code ?? '')) {
    yield* put(draftActions.submitKeyChanged({ key: draftKey, submitKey: nanoid() }));
  }

  return result.error ? { error: nameMissingFile(result.error, files) } : result;
}

/** Adds the file's name to the error, as the server reports a deleted attachment only by index. */
function nameMissingFile(error: ApiError, files: Draft['files']): ApiError {
  const errors = error.errors?.map((each) => {
    const file = files.find((_file, index) => each.field === `fileIds.${index}`);

    return file ? { ...each, params: { name: file.name } } : each;
  });

  return { ...error, errors };
}
