import { isAnyOf } from '@reduxjs/toolkit';
import { buffers, channel } from 'redux-saga';
import {
  call,
  flush,
  fork,
  put,
  race,
  type SagaGenerator,
  take,
  takeEvery,
} from 'typed-redux-saga';

import { callWithoutGate } from '@client/api/calls';
import { forEachEvent, fromContext, sleep } from '@client/api/services';
import { waitUntil } from '@client/api/waitUntil';
import { waitForFirstScreen } from '@client/features/loading';
import { isSignIn, perUser, selectIsExpired, type WithSession } from '@client/features/session';
import { draftListSchema, serverDraftSchema } from '@contract/drafts/drafts';

import { type DraftStorage, lineageOf, openDraftStorage } from '../DraftStorage';
import { draftActions, isDraftChange } from '../slice';
import { pushDrafts, replaceSlot, reportStatus, toSaveCall, unsentSaves } from './pushDrafts';

const isNeeded = isAnyOf(draftActions.formOpened, draftActions.changedOnServer, isDraftChange);

export interface Syncing {
  userId: string;
  storage: DraftStorage;
}

/** Why to sync. A `change` waits for more changes, and only `remote` asks the server for news. */
type Trigger = 'change' | 'discard' | 'remote';

const SAVE_EVERY_MS = 1000;
const FIRST_RETRY_MS = 2000;
const MAX_RETRY_MS = 60_000;

/**
 * Syncs the device's drafts with the server, one round at a time. Its calls bypass the gate, so
 * that saving never opens the sign-in modal: after a 401 it waits for the next sign-in.
 */
function* keepInSync(syncing: Syncing): SagaGenerator<void> {
  const triggers = channel<Trigger>(buffers.expanding());
  let retryMs = FIRST_RETRY_MS;
  let due: Trigger[] = ['remote'];

  yield* fork(watchTriggers, triggers.put);
  yield* takeEvery(draftActions.restored.match, ({ payload }) =>
    reportStatus(syncing, payload.key),
  );

  while (true) {
    if (due.every((trigger) => trigger === 'change')) {
      yield* sleep(SAVE_EVERY_MS);
    }

    yield* waitUntil((state: WithSession) => !selectIsExpired(state));
    due.push(...(yield* flush(triggers)));

    const isReachable =
      (yield* call(pushDrafts, syncing)) &&
      (!due.includes('remote') || (yield* call(pullDrafts, syncing)));

    if (isReachable) {
      retryMs = FIRST_RETRY_MS;
      due = yield* flush(triggers);

      if (due.length === 0) {
        yield* put(draftActions.synced());
        due = [yield* take(triggers)];
      }
    } else {
      const { trigger } = yield* race({ trigger: take(triggers), retry: call(sleep, retryMs) });

      retryMs = Math.min(2 * retryMs, MAX_RETRY_MS);
      due = [trigger ?? 'remote'];
      triggers.put('remote');
    }
  }
}

function* watchTriggers(trigger: (trigger: Trigger) => void): SagaGenerator<void> {
  const { discarded, storageChanged, changedOnServer, formOpened } = draftActions;

  yield* takeEvery([isDraftChange, storageChanged.match], () => trigger('change'));
  yield* takeEvery(discarded.match, () => trigger('discard'));
  yield* takeEvery([changedOnServer.match, formOpened.match, isSignIn], () => trigger('remote'));
  yield* forEachEvent((yield* fromContext('page')).onWake, () => call(() => trigger('remote')));
}

export function* draftSyncSaga(): SagaGenerator<void> {
  yield* perUser(function* (userId) {
    const storage = yield* openDraftStorage(userId);

    (yield* fromContext('unsentWrites')).set('drafts', () =>
      unsentSaves(storage).map((save) => toSaveCall(userId, save)),
    );

    yield* race([call(waitForFirstScreen), take(isNeeded)]);
    yield* call(keepInSync, { userId, storage });
  });
}

/** Fetches what other devices have saved or discarded. Returns false if it is worth retrying. */
function* pullDrafts(syncing: Syncing): SagaGenerator<boolean> {
  const { userId, storage } = syncing;
  const { data } = yield* callWithoutGate({
    path: '/api/drafts',
    schema: draftListSchema,
    background: true,
    userId,
  });

  if (!data) {
    return false;
  }

  const changed = data.items.filter(
    ({ key, id, revision }) => storage.latestVersion(key, id)?.revision !== revision,
  );
  const unlisted = storage
    .versions()
    .filter(
      ({ id }) => storage.syncRecord(id)?.saved && !data.items.some((item) => item.id === id),
    );

  for (const { key, id } of [...changed, ...unlisted]) {
    if (!(yield* pullDraft(syncing, key, id))) {
      return false;
    }
  }

  return true;
}

function* pullDraft({ userId, storage }: Syncing, key: string, id: string): SagaGenerator<boolean> {
  const before = storage.latestVersion(key, id)?.revision;
  const { data, error } = yield* callWithoutGate({
    path: `/api/drafts/${id}`,
    schema: serverDraftSchema,
    background: true,
    userId,
  });

  if (error && error.code !== 'not_found') {
    return false;
  }

  const version = storage.latestVersion(key, id);
  const copy = storage.read(key, id);
  const record = storage.syncRecord(id);
  const hasUnsentChange = copy ? copy.revision !== record?.saved : version && record;

  // A change made here is never overwritten. The server settles the conflict when it is sent.
  if (
    hasUnsentChange ||
    version?.revision !== before ||
    (data?.content && data.revision === before)
  ) {
    return true;
  }

  if (!data || (copy && data.expiresAt < (record?.expiresAt ?? ''))) {
    // The server was restored from a backup that is older than this copy, which is sent again.
    storage.setSyncRecord(id, undefined);
  } else if (data.content) {
    const { content, revision, savedAt, expiresAt } = data;

    storage.setSyncRecord(id, { saved: revision, sent: [], expiresAt });
    replaceSlot(storage, key, {
      ...content,
      id,
      revision,
      savedAt: Date.parse(savedAt),
      follows: copy && lineageOf(copy),
    });
  } else if (copy) {
    storage.end(key, copy);
    storage.setSyncRecord(id, undefined);
  }

  yield* put(draftActions.storageChanged({ key }));

  return true;
}
