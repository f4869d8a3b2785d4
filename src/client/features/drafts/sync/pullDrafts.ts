import { put, type SagaGenerator } from 'typed-redux-saga';

import { callWithoutGate } from '@client/api/calls';
import { draftListSchema, serverDraftSchema } from '@contract/drafts/drafts';

import { lineageOf } from '../DraftStorage';
import { draftActions } from '../slice';
import type { Syncing } from './keepInSync';
import { replaceSlot } from './pushDrafts';

/** Fetches what other devices have saved or discarded. Returns false if it is worth retrying. */
export function* pullDrafts(syncing: Syncing): SagaGenerator<boolean> {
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
