import { createSlice, isAnyOf, type PayloadAction } from '@reduxjs/toolkit';

import type { DraftContent, DraftFile, DraftUpload } from '@contract/drafts/drafts';
import type { FormValue, FormValues } from '@contract/forms';
import type { ApiError } from '@contract/http/apiError';

import { attach, finishUpload, removeUploads } from './attachments/attachments';
import { mergeSaved, resolveConflict } from './merge';

export interface Draft extends DraftContent {
  /** Given when it is first stored. All tabs and devices know the draft by it. */
  id?: string;
}

export interface OpenedForm {
  title: string;
  path: string;
  /** The draft was not begun since the form was opened. */
  isRestored: boolean;
  /** Someone else's save has been merged into the draft. */
  isMerged: boolean;
}

/** A draft that is waiting for its turn to be sent has neither. */
export type SyncStatus = { status: 'saved' } | { status: 'failed'; error: ApiError };

export interface DraftsState {
  /** The draft that each form shows in this tab. */
  byKey: Record<string, Draft>;
  /** How many more drafts the same form has. */
  othersByKey: Record<string, number>;
  formsByKey: Record<string, OpenedForm>;
  syncByKey: Record<string, SyncStatus>;
  /** The form picked in the list of drafts, until it opens. */
  chosenKey?: string;
  /** True once the browser has refused to store a draft. */
  isStorageFailing: boolean;
}

export interface WithDrafts {
  drafts: DraftsState;
}

const initialState: DraftsState = {
  byKey: {},
  othersByKey: {},
  formsByKey: {},
  syncByKey: {},
  isStorageFailing: false,
};

const EMPTY_DRAFT: Draft = { values: {}, files: [] };

type About<More = unknown> = PayloadAction<{ key: string } & More>;

/** The draft to change, which the server no longer has in full. */
function change(state: DraftsState, key: string): Draft {
  if (state.syncByKey[key]?.status === 'saved') {
    Reflect.deleteProperty(state.syncByKey, key);
  }

  return (state.byKey[key] ??= { values: {}, files: [] });
}

function remove(state: DraftsState, { payload: { key } }: About): void {
  Reflect.deleteProperty(state.byKey, key);
  Reflect.deleteProperty(state.syncByKey, key);
  noteForm(state, key, { isRestored: false, isMerged: false });
}

function noteForm(state: DraftsState, key: string, changes: Partial<OpenedForm>): void {
  Object.assign(state.formsByKey[key] ?? {}, changes);
}

export const draftsSlice = createSlice({
  name: 'drafts',
  initialState,
  reducers: {
    formOpened(state, { payload: { key, ...form } }: About<Pick<OpenedForm, 'title' | 'path'>>) {
      const isRestored = state.byKey[key]?.id !== undefined;

      state.formsByKey[key] = { ...form, isRestored, isMerged: false };
      delete state.chosenKey;
    },
    formClosed: (state, _action: About) => state,
    restored(state, { payload: { key, draft } }: About<{ draft: Draft }>) {
      if (state.byKey[key]?.id === undefined) {
        noteForm(state, key, { isRestored: true });
      }

      state.byKey[key] = draft;
    },
    /** The form's starting values, or a newer save to merge. Not stored until the next change. */
    prefilled(state, { payload: { key, draft: saved } }: About<{ draft: Draft }>) {
      const draft = state.byKey[key];

      if (draft?.id === undefined) {
        state.byKey[key] = saved;
      } else if (mergeSaved(draft, saved)) {
        noteForm(state, key, { isMerged: true });
      }
    },
    identified(state, { payload }: About<{ id: string }>) {
      change(state, payload.key).id = payload.id;
    },
    /** Replaces every value, so the draft no longer builds on an earlier save. */
    overwritten(state, { payload }: About<{ values: FormValues }>) {
      const draft = change(state, payload.key);

      draft.values = payload.values;
      delete draft.base;
      delete draft.conflicts;
    },
    edited(state, { payload }: About<{ name: string; value: FormValue }>) {
      change(state, payload.key).values[payload.name] = payload.value;
    },
    conflictResolved(state, { payload }: About<{ name: string; keep: 'mine' | 'theirs' }>) {
      resolveConflict(change(state, payload.key), payload.name, payload.keep);
    },
    fileAttached(state, { payload }: About<{ file: DraftFile }>) {
      attach(change(state, payload.key), payload.file);
    },
    fileDetached(state, { payload }: About<{ fileId: string }>) {
      const draft = change(state, payload.key);

      draft.files = draft.files.filter(({ id }) => id !== payload.fileId);
    },
    uploadsAdded(state, { payload }: About<{ uploads: DraftUpload[] }>) {
      (change(state, payload.key).uploads ??= []).push(...payload.uploads);
    },
    uploadFinished(state, { payload }: About<{ id: string; file: DraftFile }>) {
      finishUpload(change(state, payload.key), payload.id, payload.file);
    },
    uploadsRemoved(state, { payload }: About<{ ids: string[] }>) {
      removeUploads(change(state, payload.key), payload.ids);
    },
    submitKeyChanged(state, { payload }: About<{ submitKey: string }>) {
      (state.byKey[payload.key] ??= { values: {}, files: [] }).submitKey = payload.submitKey;
    },
    submitted: (state, _action: About) => state,
    /** The server has what was last submitted, so that revision of the draft can go. */
    accepted: (state, _action: About) => state,
    discarded: remove,
    discardedElsewhere: remove,
    othersCounted(state, { payload }: About<{ count: number }>) {
      state.othersByKey[payload.key] = payload.count;
    },
    otherRequested: (state, { payload }: About) =>
      noteForm(state, payload.key, { isRestored: true }),
    /** Empties the form, and keeps the draft that it showed. */
    anotherStarted: remove,
    chosen(state, { payload }: About<{ id: string }>) {
      state.chosenKey = payload.key;
    },
    storageAnswered(state, { payload }: PayloadAction<{ isFailing: boolean }>) {
      state.isStorageFailing = payload.isFailing;
    },
    /** This tab has changed a form's stored drafts other than through the form. */
    storageChanged: (state, _action: About) => state,
    changedOnServer: (state) => state,
    /** Nothing is left to send or to fetch. */
    synced: (state) => state,
    syncStatusChanged(state, { payload: { key, sync } }: About<{ sync?: SyncStatus }>) {
      if (sync) {
        state.syncByKey[key] = sync;
      } else {
        Reflect.deleteProperty(state.syncByKey, key);
      }
    },
  },
  selectors: {
    selectDraft: (state, key: string) => state.byKey[key] ?? EMPTY_DRAFT,
    selectHasDraft: (state, key: string) => state.byKey[key]?.id !== undefined,
    selectOtherCount: (state, key: string) => state.othersByKey[key] ?? 0,
    selectOpenedForm: (state, key: string) => state.formsByKey[key],
    selectSyncStatus: (state, key: string) => state.syncByKey[key],
    selectHasUnsentDrafts: (state) =>
      Object.values(state.syncByKey).some(({ status }) => status === 'failed'),
    selectIsStorageFailing: (state) => state.isStorageFailing,
  },
});

export const draftActions = draftsSlice.actions;

export const {
  selectDraft,
  selectHasDraft,
  selectOtherCount,
  selectOpenedForm,
  selectSyncStatus,
  selectHasUnsentDrafts,
  selectIsStorageFailing,
} = draftsSlice.selectors;

/** A change to a draft's content that was made in this tab. */
export const isDraftChange = isAnyOf(
  draftActions.edited,
  draftActions.overwritten,
  draftActions.conflictResolved,
  draftActions.fileAttached,
  draftActions.fileDetached,
  draftActions.uploadsAdded,
  draftActions.uploadFinished,
  draftActions.uploadsRemoved,
);
