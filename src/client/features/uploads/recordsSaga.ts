import { createAction } from '@reduxjs/toolkit';
import { call, fork, put, select, take, takeEvery, type SagaGenerator } from 'typed-redux-saga';

import { throughGate } from '@client/api/gate';
import { fromContext, withEvents, type KeyValueStore } from '@client/api/services';
import { sendXhr } from '@client/api/xhrChannel';
import { userStorage } from '@client/features/session';

import { hasLocalFile, selectUpload, selectUploads, uploadActions } from './slice';
import { terminateRequest } from './tusRequests';
import { uploadRecordSchema } from './uploadRecord';

/** Sent by a tab that found unfinished uploads, to ask whether another tab is running them. */
const ownersRequested = createAction('uploads/ownersAskedFor');

/** Keeps a record of each unfinished upload in the browser, to list it after a reload or a crash. */
export function* recordsSaga(userId: string): SagaGenerator<void> {
  const storage = userStorage(yield* fromContext('deviceStorage'), userId, 'upload');
  const { added, acknowledged, finished, cancelled } = uploadActions;

  yield* takeEvery(added.match, ({ payload }) =>
    save(
      storage,
      payload.map(({ id }) => id),
    ),
  );
  yield* takeEvery(acknowledged.match, ({ payload }) => save(storage, [payload.id]));
  yield* takeEvery(finished.match, ({ payload }) => removeRecords(storage, [payload.id]));
  yield* takeEvery(cancelled.match, ({ payload }) => terminate(storage, payload.ids));
  yield* fork(respondToOtherTabs);
  yield* restore(storage);

  yield* withEvents(storage.onChange, function* (changedIds) {
    while (true) {
      const id = yield* take(changedIds);

      if (storage.read(id) === undefined && (yield* select(selectUpload, id))) {
        yield* put(uploadActions.endedElsewhere({ id }));
      }
    }
  });
}

function* restore(storage: KeyValueStore): SagaGenerator<void> {
  const records = storage
    .keys()
    .flatMap((id) => uploadRecordSchema.safeParse(storage.read(id)).data ?? []);

  if (records.length > 0) {
    yield* put(uploadActions.restored(records));
    (yield* fromContext('tabs')).post(ownersRequested());
  }
}

function* respondToOtherTabs(): SagaGenerator<void> {
  const tabs = yield* fromContext('tabs');

  yield* withEvents(tabs.onMessage, function* (messages) {
    while (true) {
      const message = yield* take(messages);

      if (ownersRequested.match(message)) {
        const ids = (yield* select(selectUploads)).filter(hasLocalFile).map(({ id }) => id);

        tabs.post(uploadActions.claimedElsewhere({ ids }));
      } else if (uploadActions.claimedElsewhere.match(message)) {
        yield* put(message);
      }
    }
  });
}

function* save(storage: KeyValueStore, ids: string[]): SagaGenerator<void> {
  for (const id of ids) {
    const record = uploadRecordSchema.safeParse(yield* select(selectUpload, id));

    if (record.success) {
      storage.write(id, record.data);
    }
  }
}

function* removeRecords(storage: KeyValueStore, ids: string[]): SagaGenerator<void> {
  const pickedFiles = yield* fromContext('pickedFiles');

  for (const id of ids) {
    storage.remove(id);
    pickedFiles.delete(id);
  }
}

/** Also deletes the upload on the server. If that fails, the server cleans it up later. */
function* terminate(storage: KeyValueStore, ids: string[]): SagaGenerator<void> {
  const urls = ids.flatMap(
    (id) => uploadRecordSchema.safeParse(storage.read(id)).data?.remote?.url ?? [],
  );

  yield* removeRecords(storage, ids);

  for (const request of urls.map(terminateRequest)) {
    yield* call(throughGate, (gateHeaders: Record<string, string>) =>
      sendXhr(request, gateHeaders),
    );
  }
}
