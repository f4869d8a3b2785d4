import {
  call,
  fork,
  put,
  race,
  select,
  take,
  takeEvery,
  type SagaGenerator,
} from 'typed-redux-saga';

import { fromContext } from '@client/api/services';
import { waitUntil } from '@client/api/waitUntil';
import { perUser } from '@client/features/session';

import { selectUploads, uploadActions, type Upload, type WithUploads } from './slice';
import { transfer } from './transferSaga';

const AT_ONCE = 3;

export function* uploadsSaga(): SagaGenerator<void> {
  yield* perUser(runQueue);
}

function* runQueue(): SagaGenerator<void> {
  const pickedFiles = yield* fromContext('pickedFiles');
  const { added, retried, finished, failed, cancelled } = uploadActions;

  try {
    yield* takeEvery(cancelled.match, function* ({ payload }) {
      yield* call(() => pickedFiles.delete(payload.id));
    });

    while (true) {
      const next = yield* select(selectNextUpload);

      if (next) {
        yield* put(uploadActions.started({ id: next.id }));
        yield* fork(runUpload, next);
      } else {
        yield* take([added.match, retried.match, finished.match, failed.match, cancelled.match]);
      }
    }
  } finally {
    pickedFiles.clear();
  }
}

function selectNextUpload(state: WithUploads): Upload | undefined {
  const uploads = selectUploads(state);
  const sending = uploads.filter(({ status }) => status === 'sending');

  return sending.length < AT_ONCE ? uploads.find(({ status }) => status === 'queued') : undefined;
}

function* runUpload({ id, draftKey }: Upload): SagaGenerator<void> {
  const pickedFiles = yield* fromContext('pickedFiles');
  const file = pickedFiles.get(id);

  if (!file) {
    throw new Error(`Upload ${id} was queued without its file.`);
  }

  const { result } = yield* race({
    result: call(transfer, id, file),
    cancelled: call(() => waitUntil((state: WithUploads) => !(id in state.uploads))),
  });

  if (result?.data) {
    pickedFiles.delete(id);
    yield* put(uploadActions.finished({ id, draftKey, file: result.data }));
  } else if (result) {
    yield* put(uploadActions.failed({ id, failure: result.error }));
  }
}
