import { createSelector } from '@reduxjs/toolkit';
import { put, type SagaGenerator, select, takeEvery } from 'typed-redux-saga';

import {
  selectUploads,
  type Upload,
  uploadActions,
  type UploadRecord,
  type WithUploads,
} from '@client/features/uploads';
import type { DraftContent, DraftUpload } from '@contract/drafts/drafts';

import type { DraftStorage } from '../DraftStorage';
import { draftActions, selectDraft, type WithDrafts } from '../slice';
import { awaitsUpload, finishUpload, removeUploads } from './attachments';

/** The attachments of the draft that have not arrived yet, wherever they are being sent from. */
export const selectPendingUploads = createSelector(
  [
    (state: State, key: string) => selectDraft(state, key).uploads,
    (state: State) => state.uploads.byId,
  ],
  (listed = [], byId): PendingUpload[] =>
    listed.map((each) => ({ ...each, upload: byId[each.id] })),
);

/** An upload is listed in its draft until it ends, so that every tab and device knows of it. */
export function* attachmentsSaga(storage: DraftStorage): SagaGenerator<void> {
  yield* takeEvery(uploadActions.added.match, ({ payload }) => list(storage, payload));
  yield* takeEvery(uploadActions.cancelled.match, ({ payload }) => unlist(storage, payload.ids));
  yield* takeEvery(
    uploadActions.finished.match,
    function* ({ payload: { id, draftKey: key, file } }) {
      if (key === null) {
        return;
      }

      if (awaitsUpload(yield* select(selectDraft, key), id)) {
        yield* put(draftActions.uploadFinished({ key, id, file }));
      } else {
        yield* updateStored(storage, key, [id], (draft) => finishUpload(draft, id, file));
      }
    },
  );
  yield* takeEvery(draftActions.restored.match, ({ payload }) => collect(storage, payload.key));

  yield* list(
    storage,
    (yield* select(selectUploads)).filter(({ isListed }) => !isListed),
  );
}

function* list(storage: DraftStorage, records: UploadRecord[]): SagaGenerator<void> {
  for (const key of new Set(records.flatMap(({ draftKey }) => draftKey ?? []))) {
    const copies = [yield* select(selectDraft, key), ...storage.onDevice(key)];
    const uploads = records
      .filter(
        ({ id, draftKey }) => draftKey === key && !copies.some((copy) => awaitsUpload(copy, id)),
      )
      .map(({ id, name, size }) => ({ id, name, size }));
    // Adding the same file here takes over from a device that did not finish it.
    const ids = (yield* select(selectPendingUploads, key))
      .filter(
        ({ upload, name, size }) =>
          !upload && uploads.some((each) => each.name === name && each.size === size),
      )
      .map(({ id }) => id);

    if (uploads.length > 0) {
      yield* put(draftActions.uploadsAdded({ key, uploads }));
    }

    if (ids.length > 0) {
      yield* put(draftActions.uploadsRemoved({ key, ids }));
    }
  }
}

function* unlist(storage: DraftStorage, ids: string[]): SagaGenerator<void> {
  for (const key of storage.keys()) {
    const shown = yield* select(selectDraft, key);

    if (ids.some((id) => awaitsUpload(shown, id))) {
      yield* put(draftActions.uploadsRemoved({ key, ids }));
    } else {
      yield* updateStored(storage, key, ids, (draft) => removeUploads(draft, ids));
    }
  }
}

/** For an upload whose draft this tab no longer shows. */
function* updateStored(
  storage: DraftStorage,
  key: string,
  ids: string[],
  update: (draft: DraftContent) => void,
): SagaGenerator<void> {
  for (const copy of storage.onDevice(key)) {
    if (ids.some((id) => awaitsUpload(copy, id))) {
      update(copy);
      storage.revise(key, copy);
      yield* put(draftActions.storageChanged({ key }));
    }
  }
}

/** When a draft has split in two, only one half sees the upload finish. The other copies from it. */
function* collect(storage: DraftStorage, key: string): SagaGenerator<void> {
  const { uploads = [] } = yield* select(selectDraft, key);
  const copies = uploads.length > 0 ? storage.onDevice(key) : [];

  for (const { id } of uploads) {
    const [file] = copies.flatMap(({ files, uploaded }) =>
      files.filter((each) => each.id === uploaded?.[id]),
    );

    if (file) {
      yield* put(draftActions.uploadFinished({ key, id, file }));
    }
  }
}

export interface PendingUpload extends DraftUpload {
  /** Undefined if this browser knows nothing of it, as when another device is sending it. */
  upload: Upload | undefined;
}

type State = WithDrafts & WithUploads;
