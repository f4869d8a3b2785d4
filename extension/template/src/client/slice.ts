import { createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { ApiError } from 'countersign/extension/client';

import type { Note } from '../contract';

export const DRAFT_KEY = 'my-extension:new-note';

interface Saving {
  isBusy: boolean;
  error?: ApiError;
}

export const notesSlice = createSlice({
  name: 'my-extension',
  initialState: { isBusy: false } as Saving,
  reducers: {
    noteSubmitted: (_state, _action: PayloadAction<{ text: string }>) => ({ isBusy: true }),
    noteAdded: (_state, _action: PayloadAction<Note>) => ({ isBusy: false }),
    noteFailed: (_state, { payload }: PayloadAction<ApiError>) => ({
      isBusy: false,
      error: payload,
    }),
  },
  selectors: { selectSaving: (state) => state },
});

export const { noteSubmitted, noteAdded, noteFailed } = notesSlice.actions;
export const { selectSaving } = notesSlice.selectors;
