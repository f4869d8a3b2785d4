import { isAnyOf } from '@reduxjs/toolkit';
import { put, type SagaGenerator, select, take, takeEvery } from 'typed-redux-saga';

import { fromContext, withEvents } from '@client/api/services';
import { selectUserId } from '@client/features/session';
import { limits } from '@contract/limits';

import type { DraftStorage, StoredDraft } from '../DraftStorage';
import { openDraftStorage } from '../DraftStorage';
import { draftActions } from '../slice';
import { discardedFromList, keptFromList } from './actions';

export interface ListedDraft extends StoredDraft {
  key: string;
  /** Undefined while the server lacks its latest change. */
  expiresAt?: string;
  expiresSoon: boolean;
}

const WARNING_MS = limits.draftWarningDays * 24 * 60 * 60 * 1000;

/** Lists the device's drafts whenever they change. The sync brings those of other devices. */
export function* draftListSaga(show: (drafts: ListedDraft[]) => void): SagaGenerator<void> {
  const storage = yield* openDraftStorage((yield* select(selectUserId)) ?? '');
  const clock = yield* fromContext('clock');
  const list = (): void => show(listDrafts(storage, clock.now()));

  yield* takeEvery(isAnyOf(discardedFromList, keptFromList), function* (action) {
    const { key, id } = action.payload;
    const copy = storage.read(key, id);

    if (copy && keptFromList.match(action)) {
      storage.revise(key, copy);
    } else if (copy) {
      storage.end(key, copy);
    }

    yield* put(draftActions.storageChanged({ key }));
  });
  // After `draftsSaga`, which stores a change as it is dispatched.
  yield* takeEvery(
    ({ type }: { type: string }) => type.startsWith('drafts/'),
    () => queueMicrotask(list),
  );
  yield* put(draftActions.changedOnServer());
  yield* withEvents(storage.onChangeElsewhere, function* (changedKeys) {
    while (true) {
      list();
      yield* take(changedKeys);
    }
  });
}

/** The latest first. */
export function listDrafts(storage: DraftStorage, now: number): ListedDraft[] {
  return [...storage.keys()]
    .flatMap((key) =>
      storage.onDevice(key).map((copy) => {
        const record = storage.syncRecord(copy.id);
        const expiresAt = record?.saved === copy.revision ? record.expiresAt : undefined;

        return {
          ...copy,
          key,
          expiresAt,
          expiresSoon: Date.parse(expiresAt ?? '') - now < WARNING_MS,
        };
      }),
    )
    .sort((one, other) => other.savedAt - one.savedAt);
}
