import { createSlice, nanoid, type PayloadAction } from '@reduxjs/toolkit';

export interface Notice {
  id: string;
  text: string;
}

/** The latest success notice. Errors are shown where they occurred. */
export const noticesSlice = createSlice({
  name: 'notice',
  initialState: null as Notice | null,
  reducers: {
    noticeRaised: {
      prepare: (text: string) => ({ payload: { id: nanoid(8), text } }),
      reducer: (_state, { payload }: PayloadAction<Notice>) => payload,
    },
    noticeDismissed: () => null,
  },
  selectors: { selectNotice: (notice) => notice },
});

export const { noticeRaised, noticeDismissed } = noticesSlice.actions;
export const { selectNotice } = noticesSlice.selectors;
