import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

import { sagaCrashed } from '@client/api/supervisor';

/** Failures that have no form or page to be shown in. */
export interface FailuresState {
  crashedSaga: string | null;
  /** The ids of the mounted parts whose chunk did not load. */
  missingParts: string[];
}

const initialState: FailuresState = { crashedSaga: null, missingParts: [] };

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
    builder.addCase(sagaCrashed, (state, { payload }) => {
      state.crashedSaga = payload.name;
    });
  },
  selectors: { selectFailures: (state) => state },
});

export const failureActions = failuresSlice.actions;
export const { selectFailures } = failuresSlice.selectors;
