import { put, type SagaGenerator, select } from 'typed-redux-saga';

import type { ApiError } from '@contract/http/apiError';

import { draftActions, selectDraft, selectSyncStatus, type SyncStatus } from '../slice';
import type { Syncing } from './keepInSync';

/** Tells a form whether the server has the draft that it shows, or why it was not sent. */
export function* reportStatus(
  { storage }: Syncing,
  key: string,
  error?: ApiError,
): SagaGenerator<void> {
  const { id = '' } = yield* select(selectDraft, key);
  const revision = storage.read(key, id)?.revision;
  const isSaved = revision !== undefined && revision === storage.syncRecord(id)?.saved;
  const saved = isSaved ? ({ status: 'saved' } as const) : undefined;
  const sync: SyncStatus | undefined = error ? { status: 'failed', error } : saved;

  if (JSON.stringify(sync) !== JSON.stringify(yield* select(selectSyncStatus, key))) {
    yield* put(draftActions.syncStatusChanged({ key, sync }));
  }
}
