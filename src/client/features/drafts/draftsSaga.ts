import { nanoid } from '@reduxjs/toolkit';
import { put, select, take, takeEvery, type SagaGenerator } from 'typed-redux-saga';

import { fromContext, withEvents } from '@client/api/services';
import { perUser, userStorage } from '@client/features/session';
import { selectUploadsFor, uploadActions } from '@client/features/uploads';

import { DraftShelf, type Copy } from './DraftShelf';
import {
  draftActions,
  isDraftChange,
  selectDraft,
  selectIsStorageFailing,
  selectOtherCount,
} from './slice';

/** What this tab knows of its drafts beyond the store: the id of each that it shows, by key. */
interface Desk {
  shelf: DraftShelf;
  shownIds: Map<string, string>;
}

export function* draftsSaga(): SagaGenerator<void> {
  yield* perUser(keepDrafts);
}

function* keepDrafts(userId: string): SagaGenerator<void> {
  const shelf = new DraftShelf(
    userStorage(yield* fromContext('tabStorage'), userId, 'draft'),
    userStorage(yield* fromContext('deviceStorage'), userId, 'draft'),
  );
  const desk: Desk = { shelf, shownIds: new Map() };

  shelf.sweep((yield* fromContext('clock')).now());

  for (const key of shelf.keys()) {
    yield* catchUp(desk, key);
  }

  yield* takeEvery(isDraftChange, ({ payload }) => save(desk, payload.key, nanoid()));
  yield* takeEvery(uploadActions.finished.match, function* ({ payload }) {
    if (payload.draftKey !== null) {
      yield* save(desk, payload.draftKey, nanoid());
    }
  });
  yield* takeEvery(draftActions.submitKeyChanged.match, ({ payload }) =>
    save(desk, payload.key, shownRevision(desk, payload.key) ?? nanoid()),
  );
  yield* takeEvery(draftActions.discarded.match, ({ payload }) => end(desk, payload.key));
  yield* takeEvery(draftActions.otherRequested.match, ({ payload }) => showNext(desk, payload.key));

  yield* withEvents(shelf.onChangeElsewhere, function* (changedKeys) {
    while (true) {
      yield* catchUp(desk, yield* take(changedKeys));
    }
  });
}

function shownRevision({ shelf, shownIds }: Desk, key: string): string | undefined {
  return (shelf.own(key) ?? shelf.traceOf(key, shownIds.get(key) ?? ''))?.revision;
}

/** Brings this tab in line with what other tabs have done to a form's drafts. */
function* catchUp(desk: Desk, key: string): SagaGenerator<void> {
  const { shelf, shownIds } = desk;
  const own = shelf.own(key);
  const copies = shelf.onDevice(key);
  const shownId = own?.id ?? shownIds.get(key);
  const shared = copies.find(({ id }) => id === shownId);

  if (!own) {
    // A tab in which nothing was typed shows another's draft, and follows it to its end.
    return yield* show(desk, key, shownId === undefined ? copies[0] : shared);
  }

  const trace = shelf.traceOf(key, own.id);

  if (!trace || trace.revision === own.revision) {
    return yield* show(desk, key, trace ? shared : own);
  }

  // Another tab has taken the draft elsewhere, so what stands here becomes a draft of its own.
  const fork = { ...own, id: nanoid() };

  shelf.save(key, fork);
  yield* show(desk, key, fork);
}

function* show(desk: Desk, key: string, copy: Copy | undefined): SagaGenerator<void> {
  if (copy) {
    const { revision, savedAt, ...draft } = copy;

    desk.shownIds.set(key, copy.id);
    yield* put(draftActions.restored({ key, draft }));
  } else {
    desk.shelf.release(key);

    if (desk.shownIds.delete(key)) {
      yield* put(draftActions.discardedElsewhere({ key }));
    }
  }

  yield* countOthers(desk, key);
}

function* showNext(desk: Desk, key: string): SagaGenerator<void> {
  const copies = desk.shelf.onDevice(key);
  const place = copies.findIndex(({ id }) => id === desk.shownIds.get(key));

  // A draft that the device refused to store would be lost by turning from it.
  if (!(yield* select(selectIsStorageFailing))) {
    desk.shelf.release(key);
    yield* show(desk, key, copies[(place + 1) % copies.length]);
  }
}

function* save({ shelf, shownIds }: Desk, key: string, revision: string): SagaGenerator<void> {
  const draft = yield* select(selectDraft, key);
  const id = shownIds.get(key) ?? nanoid();
  const savedAt = (yield* fromContext('clock')).now();
  const isFailing = !shelf.save(key, { ...draft, id, revision, savedAt });

  shownIds.set(key, id);

  if (draft.id !== id) {
    yield* put(draftActions.identified({ key, id }));
  }

  if (isFailing !== (yield* select(selectIsStorageFailing))) {
    yield* put(draftActions.storageAnswered({ isFailing }));
  }
}

function* end(desk: Desk, key: string): SagaGenerator<void> {
  const id = desk.shownIds.get(key);
  const revision = shownRevision(desk, key) ?? '';
  const ids = (yield* select(selectUploadsFor, key)).map((upload) => upload.id);

  if (id !== undefined) {
    desk.shelf.end(key, { id, revision, savedAt: (yield* fromContext('clock')).now() });
    desk.shownIds.delete(key);
  }

  if (ids.length > 0) {
    yield* put(uploadActions.cancelled({ ids }));
  }
}

function* countOthers({ shelf, shownIds }: Desk, key: string): SagaGenerator<void> {
  const count = shelf.onDevice(key).filter(({ id }) => id !== shownIds.get(key)).length;

  if (count !== (yield* select(selectOtherCount, key))) {
    yield* put(draftActions.othersCounted({ key, count }));
  }
}
