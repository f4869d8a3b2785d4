import { isAnyOf } from '@reduxjs/toolkit';
import { call, fork, put, race, type SagaGenerator, select, take } from 'typed-redux-saga';

import { fromContext } from '@client/api/services';
import { supervise } from '@client/api/supervisor';
import { waitUntil } from '@client/api/waitUntil';

import {
  isRunning,
  selectUpload,
  selectUploads,
  type Upload,
  uploadActions,
  type WithUploads,
} from './slice';
import { transfer } from './transferSaga';

const MAX_CONCURRENT = 3;

const { added, resumed, retried, started, paused, finished, failed, cancelled } = uploadActions;
const isQueueChange = isAnyOf(added, resumed, retried, paused, finished, failed, cancelled);

/** Runs a `transfer` for each queued upload, a few at a time. */
export function* queueSaga(): SagaGenerator<void> {
  // Uploads are already running if this saga has been restarted.
  for (const upload of (yield* select(selectUploads)).filter(isRunning)) {
    yield* fork(runUpload, upload);
  }

  while (true) {
    const next = yield* select(selectNextUpload);

    if (next) {
      yield* put(started({ id: next.id }));
      yield* fork(runUpload, next);
    } else {
      yield* take(isQueueChange);
    }
  }
}

function selectNextUpload(state: WithUploads): Upload | undefined {
  const uploads = selectUploads(state);
  const hasRoom = uploads.filter(isRunning).length < MAX_CONCURRENT;

  return hasRoom ? uploads.find(({ phase }) => phase.status === 'queued') : undefined;
}

function* runUpload(upload: Upload): SagaGenerator<void> {
  const { id, draftKey } = upload;
  const file = (yield* fromContext('pickedFiles')).get(id);

  if (!file) {
    yield* put(failed({ id, failure: { code: 'file_unreadable' } }));

    return;
  }

  const { result } = yield* race({
    result: call(() => supervise('transfer', () => call(transfer, upload, file))),
    pausedOrCancelled: call(() =>
      waitUntil((state: WithUploads) => !isRunning(selectUpload(state, id))),
    ),
  });

  if (result?.data) {
    yield* put(finished({ id, draftKey, file: result.data }));
  } else if (result) {
    yield* put(failed({ id, failure: result.error }));
  }
}
