import { isAnyOf } from '@reduxjs/toolkit';
import { call, fork, put, race, select, take, type SagaGenerator } from 'typed-redux-saga';

import { fromContext } from '@client/api/services';
import { waitUntil } from '@client/api/waitUntil';

import { ChunkSizer } from './ChunkSizer';
import {
  isRunning,
  selectUpload,
  selectUploads,
  uploadActions,
  type Upload,
  type WithUploads,
} from './slice';
import { transfer } from './transferSaga';

const AT_ONCE = 3;

const { added, resumed, retried, started, paused, finished, failed, cancelled } = uploadActions;
const mayLetOneStart = isAnyOf(added, resumed, retried, paused, finished, failed, cancelled);

/** Starts queued uploads as places come free. */
export function* queueSaga(): SagaGenerator<void> {
  const chunks = new ChunkSizer();

  while (true) {
    const next = yield* select(selectNextUpload);

    if (next) {
      yield* put(started({ id: next.id }));
      yield* fork(runUpload, next, chunks);
    } else {
      yield* take(mayLetOneStart);
    }
  }
}

function selectNextUpload(state: WithUploads): Upload | undefined {
  const uploads = selectUploads(state);
  const hasRoom = uploads.filter(isRunning).length < AT_ONCE;

  return hasRoom ? uploads.find(({ phase }) => phase.status === 'queued') : undefined;
}

function* runUpload(upload: Upload, chunks: ChunkSizer): SagaGenerator<void> {
  const { id, draftKey } = upload;
  const file = (yield* fromContext('pickedFiles')).get(id);

  if (!file) {
    yield* put(failed({ id, failure: { code: 'file_unreadable' } }));

    return;
  }

  const { result } = yield* race({
    result: call(transfer, upload, file, chunks),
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
