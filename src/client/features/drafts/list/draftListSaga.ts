import { type Action, isAnyOf } from '@reduxjs/toolkit';
import { call, put, race, type SagaGenerator, select, take, takeEvery } from 'typed-redux-saga';

import { fromContext, withEvents } from '@client/api/services';
import { selectUserId } from '@client/features/session';
import { limits } from '@contract/limits';

import { type DraftStorage, openDraftStorage } from '../DraftStorage';
import { draftActions } from '../slice';
import { text } from '../texts';
import { discardedFromList, draftListSlice, keptFromList, type ListedDraft } from './slice';

/** Drafts of release 0.1 do not say which page has their form. */
const paths: Record<string, (id: string) => string> = {
  'new-request': (type) => `/requests/new?type=${type}`,
  'edit-request': (id) => `/requests/${id}/edit`,
  'new-request-type': () => '/admin/request-types/new',
  'request-type': (type) => `/admin/request-types/${type}/edit`,
  'bulk-comment': () => '/approvals/pending',
};

const WARNING_MS = limits.draftWarningDays * 24 * 60 * 60 * 1000;

/** Lists the device's drafts whenever they change. The sync brings those of other devices. */
export function* draftListSaga(): SagaGenerator<void> {
  const storage = yield* openDraftStorage((yield* select(selectUserId)) ?? '');
  const clock = yield* fromContext('clock');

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
  yield* put(draftActions.changedOnServer());
  yield* withEvents(storage.onChangeElsewhere, function* (changedKeys) {
    while (true) {
      yield* put(draftListSlice.actions.read(listDrafts(storage, clock.now())));
      yield* race([take(changedKeys), take(({ type }: Action) => type.startsWith('drafts/'))]);
      // `draftsSaga` first stores the change.
      yield* call(() => Promise.resolve());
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

export function formOf({
  key,
  form,
}: Pick<ListedDraft, 'key' | 'form'>): NonNullable<ListedDraft['form']> {
  const [kind = '', id = ''] = key.split(':');

  return form ?? { title: text('untitled'), path: paths[kind]?.(id) ?? `/requests/${id}` };
}
