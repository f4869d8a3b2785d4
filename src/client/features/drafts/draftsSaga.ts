import { put, select, take, takeEvery, type SagaGenerator } from 'typed-redux-saga';

import { fromContext, withEvents, type KeyValueStore } from '@client/api/services';
import { perUser, userStorage } from '@client/features/session';
import { selectUploadsFor, uploadActions } from '@client/features/uploads';

import {
  draftActions,
  draftSchema,
  isDraftChange,
  selectDraft,
  selectHasDraft,
  selectIsStorageFailing,
} from './slice';

/**
 * Each draft is stored twice. The device's copy outlives a crash. The tab's copy comes first, so
 * that two tabs with the same form do not overwrite each other.
 */
interface Copies {
  tab: KeyValueStore;
  device: KeyValueStore;
}

export function* draftsSaga(): SagaGenerator<void> {
  yield* perUser(keepDrafts);
}

function* keepDrafts(userId: string): SagaGenerator<void> {
  const copies: Copies = {
    tab: userStorage(yield* fromContext('tabStorage'), userId, 'draft'),
    device: userStorage(yield* fromContext('deviceStorage'), userId, 'draft'),
  };

  for (const key of new Set([...copies.tab.keys(), ...copies.device.keys()])) {
    yield* restore(copies, key);
  }

  yield* takeEvery(isDraftChange, ({ payload }) => store(copies, payload.key));
  yield* takeEvery(uploadActions.finished.match, function* ({ payload }) {
    if (payload.draftKey !== null) {
      yield* store(copies, payload.draftKey);
    }
  });
  yield* takeEvery(draftActions.discarded.match, cancelUploads);

  yield* withEvents(copies.device.onChange, function* (changedKeys) {
    while (true) {
      const key = yield* take(changedKeys);

      if (copies.tab.read(key) === undefined) {
        yield* restore(copies, key);
      }
    }
  });
}

function* restore(copies: Copies, key: string): SagaGenerator<void> {
  const stored = draftSchema.safeParse(copies.tab.read(key) ?? copies.device.read(key));

  yield* put(
    stored.success
      ? draftActions.restored({ key, draft: stored.data })
      : draftActions.discardedElsewhere({ key }),
  );
}

function* store({ tab, device }: Copies, key: string): SagaGenerator<void> {
  if (!(yield* select(selectHasDraft, key))) {
    // The device's copy may by now be another tab's work.
    const own = tab.read(key);

    if (own === undefined || JSON.stringify(own) === JSON.stringify(device.read(key))) {
      device.remove(key);
    }

    tab.remove(key);

    return;
  }

  const draft = yield* select(selectDraft, key);
  tab.write(key, draft);
  const isFailing = !device.write(key, draft);

  if (isFailing !== (yield* select(selectIsStorageFailing))) {
    yield* put(draftActions.storageAnswered({ isFailing }));
  }
}

function* cancelUploads({
  payload,
}: ReturnType<typeof draftActions.discarded>): SagaGenerator<void> {
  const ids = (yield* select(selectUploadsFor, payload.key)).map(({ id }) => id);

  if (ids.length > 0) {
    yield* put(uploadActions.cancelled({ ids }));
  }
}
