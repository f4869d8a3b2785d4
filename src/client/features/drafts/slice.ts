import { createSlice, isAnyOf, type PayloadAction } from '@reduxjs/toolkit';
import * as z from 'zod/mini';

import { uploadActions } from '@client/features/uploads';
import { storedFileSchema, type StoredFile } from '@contract/files/files';
import { formValuesSchema, type FormValue, type FormValues } from '@contract/forms';

/** Also the format in the browser's storage: what a release wrote, later ones must read. */
export const draftSchema = z.object({
  /** Given when it is first stored. Tabs that show the same draft know it by the same id. */
  id: z.optional(z.string()),
  values: formValuesSchema,
  files: z.array(
    z.pick(storedFileSchema, {
      id: true,
      url: true,
      name: true,
      size: true,
      type: true,
      thumbnailUrl: true,
    }),
  ),
  /** The idempotency key of a submit whose outcome is not known, so that the next is the same one. */
  submitKey: z.optional(z.string()),
});

export type Draft = z.infer<typeof draftSchema>;

export interface DraftsState {
  byKey: Record<string, Draft>;
  /** How many more drafts of the same form this device has, from other tabs. */
  othersByKey: Record<string, number>;
  /** True once the browser has refused to store a draft. */
  isStorageFailing: boolean;
}

const initialState: DraftsState = { byKey: {}, othersByKey: {}, isStorageFailing: false };

const EMPTY_DRAFT: Draft = { values: {}, files: [] };

type About<More = unknown> = PayloadAction<{ key: string } & More>;

function open(state: DraftsState, key: string): Draft {
  state.byKey[key] ??= { values: {}, files: [] };

  return state.byKey[key];
}

function attach(draft: Draft, file: StoredFile): void {
  if (!draft.files.some(({ id }) => id === file.id)) {
    draft.files.push(file);
  }
}

function remove(state: DraftsState, { payload }: About): DraftsState {
  const { [payload.key]: removed, ...others } = state.byKey;

  return { ...state, byKey: others };
}

export const draftsSlice = createSlice({
  name: 'drafts',
  initialState,
  reducers: {
    restored(state, { payload }: About<{ draft: Draft }>) {
      state.byKey[payload.key] = payload.draft;
    },
    /** What the form starts from. It is no draft worth storing until it is changed. */
    prefilled(state, { payload }: About<{ draft: Draft }>) {
      if (state.byKey[payload.key]?.id === undefined) {
        state.byKey[payload.key] = payload.draft;
      }
    },
    identified(state, { payload }: About<{ id: string }>) {
      open(state, payload.key).id = payload.id;
    },
    overwritten(state, { payload }: About<{ values: FormValues }>) {
      open(state, payload.key).values = payload.values;
    },
    othersCounted(state, { payload }: About<{ count: number }>) {
      state.othersByKey[payload.key] = payload.count;
    },
    otherRequested: (state, _action: About) => state,
    edited(state, { payload }: About<{ name: string; value: FormValue }>) {
      open(state, payload.key).values[payload.name] = payload.value;
    },
    fileAttached(state, { payload }: About<{ file: StoredFile }>) {
      attach(open(state, payload.key), payload.file);
    },
    fileDetached(state, { payload }: About<{ fileId: string }>) {
      const draft = open(state, payload.key);
      draft.files = draft.files.filter(({ id }) => id !== payload.fileId);
    },
    submitKeyChanged(state, { payload }: About<{ submitKey: string }>) {
      open(state, payload.key).submitKey = payload.submitKey;
    },
    discarded: remove,
    discardedElsewhere: remove,
    storageAnswered(state, { payload }: PayloadAction<{ isFailing: boolean }>) {
      state.isStorageFailing = payload.isFailing;
    },
  },
  extraReducers: (builder) => {
    builder.addCase(uploadActions.finished, (state, { payload }) => {
      if (payload.draftKey !== null) {
        attach(open(state, payload.draftKey), payload.file);
      }
    });
  },
  selectors: {
    selectDraft: (state, key: string) => state.byKey[key] ?? EMPTY_DRAFT,
    selectHasDraft: (state, key: string) => state.byKey[key]?.id !== undefined,
    selectOtherCount: (state, key: string) => state.othersByKey[key] ?? 0,
    selectIsStorageFailing: (state) => state.isStorageFailing,
  },
});

export const draftActions = draftsSlice.actions;
export const { selectDraft, selectHasDraft, selectOtherCount, selectIsStorageFailing } =
  draftsSlice.selectors;

/** A change to a draft's content that was made in this tab. */
export const isDraftChange = isAnyOf(
  draftActions.edited,
  draftActions.overwritten,
  draftActions.fileAttached,
  draftActions.fileDetached,
);
