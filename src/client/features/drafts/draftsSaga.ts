import { nanoid } from '@reduxjs/toolkit';
import { fork, put, type SagaGenerator, select, takeEvery } from 'typed-redux-saga';

import { forEachEvent, fromContext } from '@client/api/services';
import { perUser } from '@client/features/session';
import { uploadActions } from '@client/features/uploads';

import { awaitsUpload } from './attachments/attachments';
import { attachmentsSaga } from './attachments/attachmentsSaga';
import type { DraftStorage, StoredDraft } from './DraftStorage';
import { lineageOf, openDraftStorage } from './DraftStorage';
import { isPristine } from './merge';
import {
  draftActions,
  isDraftChange,
  selectDraft,
  selectIsStorageFailing,
  selectOpenedForm,
  selectOtherCount,
} from './slice';

/** What this tab knows of its drafts beyond the store. */
interface TabDrafts {
  storage: DraftStorage;
  /** The id of the draft that each form shows. `NEW` keeps a form empty, though it has drafts. */
  shownIds: Map<string, string>;
  submittedRevisions: Map<string, string | undefined>;
}

const NEW = '';

/** Keeps the store's drafts in the browser's storage. `draftSyncSaga` takes them on from there. */
export function* draftsSaga(): SagaGenerator<void> {
  yield* perUser(persistDrafts);
}

function* persistDrafts(userId: string): SagaGenerator<void> {
  const storage = yield* openDraftStorage(userId);
  const drafts: TabDrafts = { storage, shownIds: new Map(), submittedRevisions: new Map() };

  storage.sweep();

  yield* takeEvery(isDraftChange, ({ payload }) => save(drafts, payload.key, nanoid()));
  yield* takeEvery(draftActions.submitKeyChanged.match, ({ payload: { key } }) =>
    save(drafts, key, shownRevision(drafts, key) ?? nanoid()),
  );
  yield* takeEvery(draftActions.submitted.match, ({ payload: { key } }) => {
    drafts.submittedRevisions.set(key, shownRevision(drafts, key));
  });
  yield* takeEvery(draftActions.accepted.match, ({ payload }) => endSubmitted(drafts, payload.key));
  yield* takeEvery(draftActions.discarded.match, ({ payload }) => end(drafts, payload.key));
  yield* takeEvery(draftActions.formClosed.match, ({ payload }) => endIfPristine(payload.key));
  yield* takeEvery(draftActions.otherRequested.match, ({ payload: { key } }) => {
    const ids = storage.onDevice(key).map(({ id }) => id);
    const index = ids.indexOf(drafts.shownIds.get(key) ?? NEW);

    return switchTo(drafts, key, ids[(index + 1) % ids.length] ?? NEW);
  });
  yield* takeEvery(draftActions.anotherStarted.match, ({ payload }) =>
    switchTo(drafts, payload.key, NEW),
  );
  yield* takeEvery(draftActions.chosen.match, ({ payload }) =>
    switchTo(drafts, payload.key, payload.id),
  );
  yield* takeEvery(draftActions.storageChanged.match, ({ payload }) =>
    refresh(drafts, payload.key),
  );

  for (const key of storage.keys()) {
    yield* refresh(drafts, key);
  }

  yield* fork(attachmentsSaga, storage);
  yield* forEachEvent(storage.onChangeElsewhere, (key) => refresh(drafts, key));
}

function shownRevision({ storage, shownIds }: TabDrafts, key: string): string | undefined {
  return (storage.own(key) ?? storage.latestVersion(key, shownIds.get(key) ?? NEW))?.revision;
}

/** Brings this tab in line with what other tabs and devices have done to a form's drafts. */
function* refresh(drafts: TabDrafts, key: string): SagaGenerator<void> {
  const { storage, shownIds } = drafts;
  const own = storage.own(key);
  const copies = storage.onDevice(key);
  const shownId = own?.id ?? shownIds.get(key);
  const shared = copies.find(({ id }) => id === shownId);

  if (!own) {
    // A tab in which nothing was typed shows another's draft, and follows it to its end.
    return yield* show(drafts, key, shownId === undefined ? copies[0] : shared);
  }

  if (storage.latestVersion(key, own.id)?.revision === own.revision) {
    return yield* show(drafts, key, shared);
  }

  const successor = [...(shared ? [shared] : []), ...copies].find((copy) =>
    lineageOf(copy).includes(own.revision),
  );

  if (successor) {
    storage.hold(key, successor);

    return yield* show(drafts, key, successor);
  }

  // Another tab has taken the draft elsewhere, so what stands here becomes a draft of its own.
  storage.save(key, { ...own, id: nanoid() });
  yield* put(draftActions.storageChanged({ key }));
}

function* switchTo(drafts: TabDrafts, key: string, id: string): SagaGenerator<void> {
  drafts.storage.release(key);
  drafts.shownIds.set(key, id);
  yield* refresh(drafts, key);
}

function* show(drafts: TabDrafts, key: string, copy: StoredDraft | undefined): SagaGenerator<void> {
  const { storage, shownIds } = drafts;

  if (copy) {
    const { revision, savedAt, follows, ...draft } = copy;

    shownIds.set(key, copy.id);
    yield* put(draftActions.restored({ key, draft }));
  } else {
    storage.release(key);

    if (shownIds.get(key) !== NEW && shownIds.delete(key)) {
      yield* put(draftActions.discardedElsewhere({ key }));
    }
  }

  yield* countOthers(drafts, key);
}

function* save(
  { storage, shownIds }: TabDrafts,
  key: string,
  revision: string,
): SagaGenerator<void> {
  const draft = yield* select(selectDraft, key);
  const opened = yield* select(selectOpenedForm, key);
  const form = opened ? { title: opened.title, path: opened.path } : draft.form;
  const id = shownIds.get(key) || nanoid();
  const savedAt = (yield* fromContext('clock')).now();
  const isFailing = !storage.save(key, { ...draft, form, id, revision, savedAt });

  shownIds.set(key, id);

  if (draft.id !== id) {
    yield* put(draftActions.identified({ key, id }));
  }

  if (isFailing !== (yield* select(selectIsStorageFailing))) {
    yield* put(draftActions.storageAnswered({ isFailing }));
  }
}

/** Whatever was typed since the submit, here or on another device, stays a draft. */
function* endSubmitted(drafts: TabDrafts, key: string): SagaGenerator<void> {
  const revision = drafts.submittedRevisions.get(key);
  const submitted = drafts.storage.onDevice(key).find((copy) => copy.revision === revision);

  if (revision === shownRevision(drafts, key)) {
    yield* put(draftActions.discarded({ key }));
  } else if (submitted) {
    drafts.storage.end(key, submitted);
    yield* put(draftActions.storageChanged({ key }));
  }
}

function* endIfPristine(key: string): SagaGenerator<void> {
  const draft = yield* select(selectDraft, key);

  if (draft.id !== undefined && isPristine(draft)) {
    yield* put(draftActions.discarded({ key }));
  }
}

function* end(drafts: TabDrafts, key: string): SagaGenerator<void> {
  const { storage, shownIds } = drafts;
  const id = shownIds.get(key);

  if (!id) {
    return;
  }

  const uploads = storage.read(key, id)?.uploads ?? [];

  storage.end(key, { id, revision: shownRevision(drafts, key) ?? '' });
  storage.release(key);
  shownIds.delete(key);

  const others = storage.onDevice(key);
  const ids = uploads
    .map((upload) => upload.id)
    .filter((uploadId) => !others.some((copy) => awaitsUpload(copy, uploadId)));

  if (ids.length > 0) {
    yield* put(uploadActions.cancelled({ ids }));
  }
}

function* countOthers({ storage, shownIds }: TabDrafts, key: string): SagaGenerator<void> {
  const count = storage.onDevice(key).filter(({ id }) => id !== shownIds.get(key)).length;

  if (count !== (yield* select(selectOtherCount, key))) {
    yield* put(draftActions.othersCounted({ key, count }));
  }
}
