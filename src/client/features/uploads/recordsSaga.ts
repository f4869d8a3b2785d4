import { createAction } from '@reduxjs/toolkit';
import { call, fork, put, select, takeEvery, type SagaGenerator } from 'typed-redux-saga';

import { throughGate } from '@client/api/gate';
import { forEachEvent, fromContext, sleep, type KeyValueStore } from '@client/api/services';
import { waitUntil } from '@client/api/waitUntil';
import { sendXhr } from '@client/api/xhrChannel';
import { userStorage } from '@client/features/session';

import {
  hasLocalFile,
  selectUpload,
  selectUploads,
  uploadActions,
  type WithUploads,
} from './slice';
import { terminateRequest } from './tusRequests';
import { uploadRecordSchema, type UploadRecord } from './uploadRecord';

/** Sent by a tab that found unfinished uploads, to ask whether another tab is running them. */
const ownersRequested = createAction('uploads/ownersAskedFor');

const OWNER_TIMEOUT_MS = 3000;

/** Keeps a record of each unfinished upload in the browser, to list it after a reload or a crash. */
export function* recordsSaga(userId: string): SagaGenerator<void> {
  const storage = userStorage(yield* fromContext('deviceStorage'), userId, 'upload');
  const { added, acknowledged, finished, cancelled } = uploadActions;

  yield* takeEvery(added.match, ({ payload }) => save(storage, payload));
  yield* takeEvery(acknowledged.match, ({ payload }) => save(storage, [payload]));
  yield* takeEvery(finished.match, ({ payload }) => removeRecords(storage, [payload.id]));
  yield* takeEvery(cancelled.match, ({ payload }) => terminate(storage, payload.ids));
  yield* fork(respondToOtherTabs);
  yield* fork(watchOwners);
  yield* restore(storage);

  yield* forEachEvent(storage.onChange, function* (id) {
    const record = readRecord(storage, id);

    if (record) {
      yield* put(uploadActions.seenElsewhere(record));
    } else if (yield* select(selectUpload, id)) {
      yield* put(uploadActions.endedElsewhere({ id }));
    }
  });
}

function readRecord(storage: KeyValueStore, id: string): UploadRecord | undefined {
  return uploadRecordSchema.safeParse(storage.read(id)).data;
}

function* restore(storage: KeyValueStore): SagaGenerator<void> {
  const records = storage.keys().flatMap((id) => readRecord(storage, id) ?? []);

  if (records.length > 0) {
    yield* put(uploadActions.restored(records));
    (yield* fromContext('tabs')).post(ownersRequested());
  }
}

function* respondToOtherTabs(): SagaGenerator<void> {
  const tabs = yield* fromContext('tabs');

  yield* forEachEvent(tabs.onMessage, function* (message) {
    if (ownersRequested.match(message)) {
      const ids = (yield* select(selectUploads)).filter(hasLocalFile).map(({ id }) => id);

      tabs.post(uploadActions.claimedElsewhere({ ids }));
    } else if (uploadActions.claimedElsewhere.match(message)) {
      const isNews = (yield* select(selectUploads)).some(({ id }) =>
        message.payload.ids.includes(id),
      );

      if (isNews) {
        yield* put(message);
      }
    }
  });
}

function idsElsewhere(state: WithUploads): string[] {
  return Object.values(state.uploads.byId)
    .filter(({ phase }) => phase.status === 'elsewhere')
    .map(({ id }) => id);
}

/** Notices when the tab that was sending an upload has gone, so that it can be resumed here. */
function* watchOwners(): SagaGenerator<void> {
  const tabs = yield* fromContext('tabs');

  while (true) {
    yield* waitUntil((state: WithUploads) => idsElsewhere(state).length > 0);

    const unclaimed = new Set(yield* select(idsElsewhere));
    const stopListening = tabs.onMessage((message) => {
      if (uploadActions.claimedElsewhere.match(message)) {
        message.payload.ids.forEach((id) => unclaimed.delete(id));
      }
    });

    try {
      tabs.post(ownersRequested());
      yield* sleep(OWNER_TIMEOUT_MS);
    } finally {
      stopListening();
    }

    const ids = (yield* select(idsElsewhere)).filter((id) => unclaimed.has(id));

    if (ids.length > 0) {
      yield* put(uploadActions.abandonedElsewhere({ ids }));
    }
  }
}

function* save(storage: KeyValueStore, uploads: { id: string }[]): SagaGenerator<void> {
  for (const { id } of uploads) {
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
  const urls = ids.flatMap((id) => readRecord(storage, id)?.remote?.url ?? []);

  yield* removeRecords(storage, ids);

  for (const request of urls.map(terminateRequest)) {
    yield* call(throughGate, (gateHeaders: Record<string, string>) =>
      sendXhr(request, gateHeaders),
    );
  }
}
