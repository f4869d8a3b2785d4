import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

import { draftActions } from '@client/features/drafts';
import type { Failure } from '@contract/failures';
import type { NewRequest } from '@contract/inputs/requests';

export type Filing =
  | { status: 'editing'; failure?: Failure }
  | { status: 'waitingForAttachments' }
  | { status: 'sending' };

/** By the key of the draft that is being filed. */
export type FilingState = Record<string, Filing>;

const EDITING: Filing = { status: 'editing' };

type About<More = unknown> = PayloadAction<{ draftKey: string } & More>;

export const filingSlice = createSlice({
  name: 'filing',
  initialState: {} as FilingState,
  reducers: {
    submitted(state, { payload: { draftKey } }: About<{ request: Omit<NewRequest, 'fileIds'> }>) {
      if (state[draftKey]?.status !== 'sending') {
        state[draftKey] = { status: 'waitingForAttachments' };
      }
    },
    calledOff(state, { payload: { draftKey } }: About) {
      if (state[draftKey]?.status === 'waitingForAttachments') {
        state[draftKey] = EDITING;
      }
    },
    sent(state, { payload }: About) {
      state[payload.draftKey] = { status: 'sending' };
    },
    failed(state, { payload }: About<{ failure: Failure }>) {
      state[payload.draftKey] = { status: 'editing', failure: payload.failure };
    },
    succeeded(state, { payload }: About<{ requestId: string }>) {
      state[payload.draftKey] = EDITING;
    },
  },
  extraReducers: (builder) => {
    builder.addCase(draftActions.discarded, (state, { payload: { key } }) => {
      if (state[key]?.status === 'editing') {
        state[key] = EDITING;
      }
    });
  },
  selectors: { selectFiling: (state, draftKey: string) => state[draftKey] ?? EDITING },
});

export const filingActions = filingSlice.actions;
export const { selectFiling } = filingSlice.selectors;

export interface WithFiling {
  filing: FilingState;
}
