import { createSlice, type Dispatch, nanoid, type PayloadAction } from '@reduxjs/toolkit';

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

/** An endpoint's `onQueryStarted`, which raises a notice once the write has succeeded. */
export function announce<Arg, Data>(
  textOf: (arg: Arg, data: Data) => string | undefined,
): (
  arg: Arg,
  api: { dispatch: Dispatch; queryFulfilled: Promise<{ data: Data }> },
) => Promise<void> {
  return async (arg, api) => {
    // The caller shows an error.
    const result = await api.queryFulfilled.catch(() => undefined);
    const text = result && textOf(arg, result.data);

    if (text) {
      api.dispatch(noticeRaised(text));
    }
  };
}
