import { buffers } from 'redux-saga';
import { actionChannel, all, call, put, take, type SagaGenerator } from 'typed-redux-saga';

import { serverApi } from '@client/api/serverApi';
import { fromContext, sleep } from '@client/api/services';
import { waitUntil } from '@client/api/waitUntil';
import { perUser } from '@client/features/session';

import { queueSaga } from './queueSaga';
import { recordsSaga } from './recordsSaga';
import { hasLocalFile, selectUploads, uploadActions, type WithUploads } from './slice';

const REFRESH_AT_MOST_EVERY_MS = 1000;

export function* uploadsSaga(): SagaGenerator<void> {
  yield* perUser(function* (userId) {
    const pickedFiles = yield* fromContext('pickedFiles');

    try {
      yield* all([
        call(recordsSaga, userId),
        call(queueSaga),
        call(guardLeaving),
        call(refreshLibrary),
      ]);
    } finally {
      pickedFiles.clear();
    }
  });
}

function hasUnsentFiles(state: WithUploads): boolean {
  return selectUploads(state).some(
    (upload) => hasLocalFile(upload) && upload.phase.status !== 'failed',
  );
}

function* guardLeaving(): SagaGenerator<void> {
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
  const arrivals = yield* actionChannel(uploadActions.finished.match, buffers.sliding(1));

  try {
    while (true) {
      yield* take(arrivals);
      yield* put(serverApi.util.invalidateTags(['Files']));
      yield* sleep(REFRESH_AT_MOST_EVERY_MS);
    }
  } finally {
    arrivals.close();
  }
}
