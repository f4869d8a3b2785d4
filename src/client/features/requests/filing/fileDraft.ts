import { nanoid } from '@reduxjs/toolkit';
import { call, put, race, type SagaGenerator, select } from 'typed-redux-saga';

import { callApi } from '@client/api/calls';
import type { Result } from '@client/api/result';
import { push, selectLocation, type RouterState } from '@client/api/router';
import { serverApi } from '@client/api/serverApi';
import { supervise } from '@client/api/supervisor';
import { waitUntil } from '@client/api/waitUntil';
import {
  type Draft,
  draftActions,
  selectDraft,
  selectPendingUploads,
  type WithDrafts,
} from '@client/features/drafts';
import { noticeRaised } from '@client/features/loading';
import type { WithUploads } from '@client/features/uploads';
import type { ApiError } from '@contract/http/apiError';
import { requestDetailSchema, type RequestDetail } from '@contract/requests/requestDetail';

import { filingActions, selectFiling, type WithFiling } from './slice';
import { text } from './texts';

export type SubmittedDraft = ReturnType<typeof filingActions.submitted>['payload'];

/** Waits for the draft's attachments, sends it, and opens the request. */
export function* fileDraft(submission: SubmittedDraft): SagaGenerator<void> {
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

  const { data: request, error } = yield* supervise('filingSaga', () => send(submission));

  if (error) {
    yield* put(filingActions.failed({ draftKey, failure: error }));

    // The error may mean that the type or the request has changed since the form loaded.
    if (error.code !== 'unreachable') {
      yield* put(serverApi.util.invalidateTags(['RequestTypes', 'Request']));
    }

    if ((yield* select(selectPage)) !== formPage) {
      yield* put(noticeRaised(text('notFiled', { title: submission.request.title })));
    }

    return;
  }

  yield* put(filingActions.succeeded({ draftKey, requestId: request.id }));
  yield* put(draftActions.accepted({ key: draftKey }));
  yield* put(serverApi.util.invalidateTags(['Requests', 'Request', 'Files']));
  yield* put(noticeRaised(text(requestId ? 'resubmitted' : 'filed', { number: request.number })));

  // Do not redirect a user who navigated away while the attachments were uploading.
  if ((yield* select(selectPage)) === formPage) {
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

function* send({
  draftKey,
  requestId,
  request,
}: SubmittedDraft): SagaGenerator<Result<RequestDetail>> {
  const names = (yield* select(selectPendingUploads, draftKey)).map(({ name }) => name).join(', ');

  if (names) {
    return { error: { code: 'attachments_unfinished', params: { names } } };
  }

  // The idempotency key is stored with the draft, so that it is filed only once, even after a lost
  // response, a reload, or from two tabs or devices.
  const { id, files, submitKey = id ?? nanoid() } = yield* select(selectDraft, draftKey);
  yield* put(draftActions.submitKeyChanged({ key: draftKey, submitKey }));
  yield* put(draftActions.submitted({ key: draftKey }));
  yield* put(filingActions.sent({ draftKey }));

  const result = yield* callApi({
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

  if (
    result.error?.code === 'idempotency_key_reused' ||
    result.error?.code === 'draft_already_filed'
  ) {
    yield* put(draftActions.submitKeyChanged({ key: draftKey, submitKey: nanoid() }));
  }

  return result.error ? { error: nameMissingFile(result.error, files) } : result;
}

/** Adds the file's name to the error, as the server reports a deleted attachment only by index. */
function nameMissingFile(failure: ApiError, files: Draft['files']): ApiError {
  const errors = failure.errors?.map((error) => {
    const file = files.find((_file, index) => error.field === `fileIds.${index}`);

    return file ? { ...error, params: { name: file.name } } : error;
  });

  return { ...failure, errors };
}
