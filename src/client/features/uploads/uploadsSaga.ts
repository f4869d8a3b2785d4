import { isAnyOf } from '@reduxjs/toolkit';
import { buffers } from 'redux-saga';
import {
  actionChannel,
  all,
  call,
  fork,
  put,
  race,
  type SagaGenerator,
  select,
  take,
} from 'typed-redux-saga';

import { serverApi } from '@client/api/serverApi';
import { fromContext, sleep } from '@client/api/services';
import { keepRunning, supervise } from '@client/api/supervisor';
import { waitUntil } from '@client/api/waitUntil';
import { perUser } from '@client/features/session';

import { recordsSaga } from './recordsSaga';
import {
  hasUnsentFiles,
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

const REFRESH_AT_MOST_EVERY_MS = 1000;

/** `uploadFiles` fills the queue, and `queueSaga` works it off. */
export function* uploadsSaga(): SagaGenerator<void> {
  yield* perUser(function* (userId) {
    const pickedFiles = yield* fromContext('pickedFiles');

    try {
      yield* all([
        call(keepRunning, 'recordsSaga', () => recordsSaga(userId)),
        call(keepRunning, 'queueSaga', queueSaga),
        call(keepRunning, 'warnBeforeUnload', warnBeforeUnload),
        call(keepRunning, 'refreshLibrary', refreshLibrary),
      ]);
    } finally {
      pickedFiles.clear();
    }
  });
}

function* warnBeforeUnload(): SagaGenerator<void> {
  const page = yield* fromContext('page');

  while (true) {
    yield* waitUntil(hasUnsentFiles);
    const stopAsking = page.askBeforeLeaving();

    try {
      yield* waitUntil((state: WithUploads) => !hasUnsentFiles(state));
    } finally {
      stopAsking();
    }
  }
}

function* refreshLibrary(): SagaGenerator<void> {
  const finishes = yield* actionChannel(uploadActions.finished.match, buffers.sliding(1));

  try {
    while (true) {
      yield* take(finishes);
      yield* put(serverApi.util.invalidateTags(['Files']));
      yield* sleep(REFRESH_AT_MOST_EVERY_MS);
    }
  } finally {
    finishes.close();
  }
}

/** Runs a `transfer` for each queued upload, a few at a time. */
function* queueSaga(): SagaGenerator<void> {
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
