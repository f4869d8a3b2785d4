import { createAction, createSlice, type PayloadAction } from '@reduxjs/toolkit';

import { pageClosed } from '@client/features/loading';

import type { StoredDraft } from '../DraftStorage';

export interface ListedDraft extends StoredDraft {
  key: string;
  /** Undefined while the server lacks its latest change. */
  expiresAt?: string;
  expiresSoon: boolean;
}

interface About {
  key: string;
  id: string;
}

export const discardedFromList = createAction<About, 'drafts/discardedFromList'>(
  'drafts/discardedFromList',
);

/** Saves the draft again as it is, which restarts its lifetime. */
export const keptFromList = createAction<About, 'drafts/keptFromList'>('drafts/keptFromList');

/** Every draft on the device, while the Drafts page is open. */
export const draftListSlice = createSlice({
  name: 'draftList',
  initialState: null as ListedDraft[] | null,
  reducers: { read: (_state, { payload }: PayloadAction<ListedDraft[]>) => payload },
  extraReducers: (builder) => {
    builder.addCase(pageClosed, () => null);
  },
  selectors: { selectDraftList: (drafts) => drafts },
});
