import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

export interface RedirectState {
  /** The path, query and hash to open after sign-in. */
  target: string | null;
}

const initialState: RedirectState = { target: null };

export const redirectSlice = createSlice({
  name: 'redirect',
  initialState,
  reducers: {
    targetKept: (_state, { payload: target }: PayloadAction<string>) => ({ target }),
    targetCleared: () => initialState,
  },
  selectors: { selectTarget: (state) => state.target },
});

export const { targetKept, targetCleared } = redirectSlice.actions;
export const { selectTarget } = redirectSlice.selectors;
