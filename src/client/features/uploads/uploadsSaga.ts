import { buffers } from 'redux-saga';
import { actionChannel, all, call, put, type SagaGenerator, take } from 'typed-redux-saga';

import { serverApi } from '@client/api/serverApi';
import { fromContext, sleep } from '@client/api/services';
import { keepRunning } from '@client/api/supervisor';
import { waitUntil } from '@client/api/waitUntil';
import { perUser } from '@client/features/session';

import { queueSaga } from './queueSaga';
import { recordsSaga } from './recordsSaga';
import { hasUnsentFiles, uploadActions, type WithUploads } from './slice';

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
