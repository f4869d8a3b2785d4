import { createSlice, isAnyOf, type PayloadAction } from '@reduxjs/toolkit';

import { locationChanged } from '@client/api/router';
import { sagaCrashed } from '@client/api/supervisor';

import { chunkMissing, pageRequested } from '../slice';

/** Failures that have no form or page to be shown in. */
export interface FailuresState {
  crashedSaga: string | null;
  /** The ids of the mounted parts whose chunk did not load. */
  missingParts: string[];
  /** The page then shows an error of its own, which says the same. */
  isPageMissing: boolean;
}

const initialState: FailuresState = { crashedSaga: null, missingParts: [], isPageMissing: false };

export const failuresSlice = createSlice({
  name: 'failures',
  initialState,
  reducers: {
    partMissing(state, { payload }: PayloadAction<{ id: string }>) {
      state.missingParts.push(payload.id);
    },
    partSettled(state, { payload }: PayloadAction<{ id: string }>) {
      state.missingParts = state.missingParts.filter((id) => id !== payload.id);
    },
    dismissed: () => initialState,
  },
  extraReducers: (builder) => {
    builder.addMatcher(isAnyOf(chunkMissing, pageRequested, locationChanged), (state, action) => {
      state.isPageMissing = chunkMissing.match(action);
    });

    builder.addMatcher(sagaCrashed.match, (state, { payload }) => {
      state.crashedSaga = payload.name;
    });
  },
  selectors: { selectFailures: (state) => state },
});

export const failureActions = failuresSlice.actions;
export const { selectFailures } = failuresSlice.selectors;
