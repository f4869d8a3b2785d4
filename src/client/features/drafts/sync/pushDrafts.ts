import { nanoid } from '@reduxjs/toolkit';
import { put, type SagaGenerator, select } from 'typed-redux-saga';

import { type Call, callWithoutGate } from '@client/api/calls';
import {
  draftContentSchema,
  type DraftSummary,
  draftSummarySchema,
  MAX_REVISIONS,
} from '@contract/drafts/drafts';
import type { DraftSave } from '@contract/drafts/inputs';
import type { ApiError } from '@contract/http/apiError';

import type { DraftStorage, StoredDraft } from '../DraftStorage';
import {
  draftActions,
  selectDraft,
  selectIsStorageFailing,
  selectSyncStatus,
  type SyncStatus,
} from '../slice';
import type { Syncing } from './keepInSync';

/** Sends what the server lacks. Returns false if it is worth retrying. */
export function* pushDrafts(syncing: Syncing): SagaGenerator<boolean> {
  const { userId, storage } = syncing;
  const errors = new Map<string, ApiError>();
  let isComplete = true;

  for (const save of unsentSaves(storage)) {
    const { key, revision, replaces, content } = save.body;
    const record = storage.syncRecord(save.id);

    if (content) {
      const sent = [...replaces.filter((each) => each !== record?.saved), revision];

      // Leaves room in `replaces` for the saved revision and a tombstone's.
      storage.setSyncRecord(save.id, { ...record, sent: sent.slice(2 - MAX_REVISIONS) });
    }

    const { data, error } = yield* callWithoutGate(toSaveCall(userId, save));

    if (data) {
      yield* recordSave(storage, save, data);
    } else {
      isComplete &&= isPermanent(error);

      if (content) {
        errors.set(key, { code: error.code, params: error.params });
      }
    }
  }

  for (const key of storage.keys()) {
    yield* reportStatus(syncing, key, errors.get(key));
  }

  return isComplete;
}

function* recordSave(
  storage: DraftStorage,
  { id, body: { key, revision, content } }: UnsentSave,
  summary: DraftSummary,
): SagaGenerator<void> {
  const record = storage.syncRecord(id);
  const index = record?.sent.indexOf(revision) ?? -1;
  const copy = storage.read(key, id);

  if (!content) {
    if (!copy) {
      storage.setSyncRecord(id, undefined);
    }

    // Another device had changed the draft, so it lives on and has to be fetched.
    if (summary.revision !== revision) {
      yield* put(draftActions.changedOnServer());
    }

    return;
  }

  // Another tab has already recorded this save, or a later one.
  if (!record || index < 0) {
    return;
  }

  storage.setSyncRecord(summary.id, {
    saved: revision,
    sent: record.sent.slice(index + 1),
    expiresAt: summary.expiresAt,
  });

  if (summary.id !== id) {
    moveToCopy(storage, key, id, summary.id);
    yield* put(draftActions.storageChanged({ key }));
  } else if (copy && (yield* select(selectIsStorageFailing))) {
    replaceSlot(storage, key, copy);
  }

  if (summary.id !== id || summary.revision !== revision) {
    yield* put(draftActions.changedOnServer());
  }
}

/** Two devices disagreed, and the server has kept this one's text as a copy under a new id. */
function moveToCopy(storage: DraftStorage, key: string, id: string, copyId: string): void {
  const copy = storage.read(key, id);
  const version = storage.latestVersion(key, id);

  storage.setSyncRecord(id, undefined);

  if (copy) {
    storage.store(key, { ...copy, id: copyId, submitKey: copy.submitKey ?? id });
    storage.remove(key, id);
  } else if (version) {
    storage.end(key, { ...version, id: copyId });
  }
}

/** Stores a copy that the server has. If the disk is full, no older copy may be left on it. */
export function replaceSlot(storage: DraftStorage, key: string, copy: StoredDraft): void {
  if (!storage.store(key, copy)) {
    storage.remove(key, copy.id);
    storage.store(key, copy);
  }
}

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

interface UnsentSave {
  id: string;
  body: DraftSave;
}

/** What the server lacks: drafts that have changed, and discards of drafts that it may have. */
export function unsentSaves(storage: DraftStorage): UnsentSave[] {
  return storage.versions().flatMap(({ key, id, revision }): UnsentSave[] => {
    const record = storage.syncRecord(id);
    const content = draftContentSchema.safeParse(storage.read(key, id)).data;
    const known = [record?.saved ?? [], record?.sent ?? []].flat();
    const replaces = known.filter((each) => each !== revision);

    if (content) {
      return record?.saved === revision ? [] : [{ id, body: { key, revision, replaces, content } }];
    }

    return record
      ? [
          {
            id,
            body: { key, revision: nanoid(), replaces: [...replaces, revision], content: null },
          },
        ]
      : [];
  });
}

export function toSaveCall(userId: string, { id, body }: UnsentSave): Call<DraftSummary> {
  const path = `/api/drafts/${id}`;

  return { method: 'PUT', path, body, schema: draftSummarySchema, background: true, userId };
}

/** Whether sending the same draft again would fail again. */
export function isPermanent({ code }: ApiError): boolean {
  return ['too_many_drafts', 'too_large', 'too_large_for_proxy', 'invalid_input'].includes(code);
}
