import { createSlice, isAnyOf, type PayloadAction } from '@reduxjs/toolkit';

import { draftActions } from '@client/features/drafts';
import type { ApiError } from '@contract/http/apiError';
import type { NewRequest, Resubmission } from '@contract/requests/requestInputs';

export type Filing =
  | { status: 'editing'; failure?: ApiError }
  | { status: 'waitingForAttachments' }
  | { status: 'sending' };

/** Keyed by draft key. */
export type FilingState = Record<string, Filing>;

/** A new request, or a resubmission of `requestId`. The attachments are in the draft. */
export type Submission =
  | { requestId?: undefined; request: Omit<NewRequest, 'fileIds'> }
  | { requestId: string; request: Omit<Resubmission, 'fileIds'> };

const EDITING: Filing = { status: 'editing' };

type About<More = unknown> = PayloadAction<{ draftKey: string } & More>;

export const filingSlice = createSlice({
  name: 'filing',
  initialState: {} as FilingState,
  reducers: {
    submitted(state, { payload: { draftKey } }: About<Submission>) {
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
    failed(state, { payload }: About<{ failure: ApiError }>) {
      state[payload.draftKey] = { status: 'editing', failure: payload.failure };
    },
    succeeded(state, { payload }: About<{ requestId: string }>) {
      state[payload.draftKey] = EDITING;
    },
  },
  extraReducers: (builder) => {
    builder.addMatcher(
      isAnyOf(
        draftActions.discarded,
        draftActions.discardedElsewhere,
        draftActions.otherRequested,
        draftActions.anotherStarted,
        draftActions.chosen,
      ),
      (state, { payload: { key } }) => {
        // Also while waiting for uploads: a draft that another tab just filed must not be sent
        // again.
        if (state[key] && state[key].status !== 'sending') {
          state[key] = EDITING;
        }
      },
    );
  },
  selectors: { selectFiling: (state, draftKey: string) => state[draftKey] ?? EDITING },
});

export const filingActions = filingSlice.actions;
export const { selectFiling } = filingSlice.selectors;

export interface WithFiling {
  filing: FilingState;
}
