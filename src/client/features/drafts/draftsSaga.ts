import { nanoid } from '@reduxjs/toolkit';
import { put, select, take, takeEvery, type SagaGenerator } from 'typed-redux-saga';

import { fromContext, withEvents } from '@client/api/services';
import { perUser, userStorage } from '@client/features/session';
import { selectUploadsFor, uploadActions } from '@client/features/uploads';

import { DraftStorage, type StoredDraft } from './DraftStorage';
import {
  draftActions,
  isDraftChange,
  selectDraft,
  selectIsStorageFailing,
  selectOtherCount,
} from './slice';

/** What this tab knows of its drafts beyond the store: the id of each that it shows, by key. */
interface TabDrafts {
  storage: DraftStorage;
  shownIds: Map<string, string>;
}

export function* draftsSaga(): SagaGenerator<void> {
  yield* perUser(persistDrafts);
}

function* persistDrafts(userId: string): SagaGenerator<void> {
  const storage = new DraftStorage(
    userStorage(yield* fromContext('tabStorage'), userId, 'draft'),
    userStorage(yield* fromContext('deviceStorage'), userId, 'draft'),
  );
  const drafts: TabDrafts = { storage, shownIds: new Map() };

  storage.sweep((yield* fromContext('clock')).now());

  for (const key of storage.keys()) {
    yield* syncWithOtherTabs(drafts, key);
  }

  yield* takeEvery(isDraftChange, ({ payload }) => save(drafts, payload.key, nanoid()));
  yield* takeEvery(uploadActions.finished.match, function* ({ payload }) {
    if (payload.draftKey !== null) {
      yield* save(drafts, payload.draftKey, nanoid());
    }
  });
  yield* takeEvery(draftActions.submitKeyChanged.match, ({ payload }) =>
    save(drafts, payload.key, shownRevision(drafts, payload.key) ?? nanoid()),
  );
  yield* takeEvery(draftActions.discarded.match, ({ payload }) => end(drafts, payload.key));
  yield* takeEvery(draftActions.otherRequested.match, ({ payload }) =>
    showNext(drafts, payload.key),
  );

  yield* withEvents(storage.onChangeElsewhere, function* (changedKeys) {
    while (true) {
      yield* syncWithOtherTabs(drafts, yield* take(changedKeys));
    }
  });
}

function shownRevision({ storage, shownIds }: TabDrafts, key: string): string | undefined {
  return (storage.own(key) ?? storage.latestVersion(key, shownIds.get(key) ?? ''))?.revision;
}

/** Brings this tab in line with what other tabs have done to a form's drafts. */
function* syncWithOtherTabs(drafts: TabDrafts, key: string): SagaGenerator<void> {
  const { storage, shownIds } = drafts;
  const own = storage.own(key);
  const copies = storage.onDevice(key);
  const shownId = own?.id ?? shownIds.get(key);
  const shared = copies.find(({ id }) => id === shownId);

  if (!own) {
    // A tab in which nothing was typed shows another's draft, and follows it to its end.
    return yield* show(drafts, key, shownId === undefined ? copies[0] : shared);
  }

  const version = storage.latestVersion(key, own.id);

  if (!version || version.revision === own.revision) {
    return yield* show(drafts, key, version ? shared : own);
  }

  // Another tab has taken the draft elsewhere, so what stands here becomes a draft of its own.
  const fork = { ...own, id: nanoid() };

  storage.save(key, fork);
  yield* show(drafts, key, fork);
}

function* show(drafts: TabDrafts, key: string, copy: StoredDraft | undefined): SagaGenerator<void> {
  if (copy) {
    const { revision, savedAt, ...draft } = copy;

    drafts.shownIds.set(key, copy.id);
    yield* put(draftActions.restored({ key, draft }));
  } else {
    drafts.storage.release(key);

    if (drafts.shownIds.delete(key)) {
      yield* put(draftActions.discardedElsewhere({ key }));
    }
  }

  yield* countOthers(drafts, key);
}

function* showNext(drafts: TabDrafts, key: string): SagaGenerator<void> {
  const copies = drafts.storage.onDevice(key);
  const place = copies.findIndex(({ id }) => id === drafts.shownIds.get(key));

  // A draft that the device refused to store would be lost by turning from it.
  if (!(yield* select(selectIsStorageFailing))) {
    drafts.storage.release(key);
    yield* show(drafts, key, copies[(place + 1) % copies.length]);
  }
}

function* save(
  { storage, shownIds }: TabDrafts,
  key: string,
  revision: string,
): SagaGenerator<void> {
  const draft = yield* select(selectDraft, key);
  const id = shownIds.get(key) ?? nanoid();
  const savedAt = (yield* fromContext('clock')).now();
  const isFailing = !storage.save(key, { ...draft, id, revision, savedAt });

  shownIds.set(key, id);

  if (draft.id !== id) {
    yield* put(draftActions.identified({ key, id }));
  }

  if (isFailing !== (yield* select(selectIsStorageFailing))) {
    yield* put(draftActions.storageAnswered({ isFailing }));
  }
}

function* end(drafts: TabDrafts, key: string): SagaGenerator<void> {
  const id = drafts.shownIds.get(key);
  const revision = shownRevision(drafts, key) ?? '';
  const ids = (yield* select(selectUploadsFor, key)).map((upload) => upload.id);

  if (id !== undefined) {
    drafts.storage.end(key, { id, revision, savedAt: (yield* fromContext('clock')).now() });
    drafts.shownIds.delete(key);
  }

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
