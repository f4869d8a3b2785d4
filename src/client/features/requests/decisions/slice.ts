import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

import type { AnyError } from '@client/ui/feedback/ErrorCallout';

/** A decision that the server has not confirmed. It is under way until it has an error. */
export interface UnconfirmedDecision {
  id: string;
  /** As people quote it. */
  number: string;
  title: string;
  error?: AnyError;
}

/** Keyed by the request's id. */
type DecisionsState = Record<string, UnconfirmedDecision>;

function remove(state: DecisionsState, { payload }: PayloadAction<{ id: string }>): void {
  Reflect.deleteProperty(state, payload.id);
}

/** Outlives the form, so that an approver who has moved on still learns of a failure. */
export const decisionsSlice = createSlice({
  name: 'decisions',
  reducerPath: 'unconfirmedDecisions',
  initialState: {} as DecisionsState,
  reducers: {
    sent(state, { payload }: PayloadAction<UnconfirmedDecision>) {
      state[payload.id] = payload;
    },
    stored: remove,
    failed(state, { payload }: PayloadAction<{ id: string; error: AnyError }>) {
      // There is none if its user has signed out.
      Object.assign(state[payload.id] ?? {}, payload);
    },
    failureSeen: remove,
  },
  selectors: {
    selectDecisions: (state) => state,
    selectIsDeciding: (state) => Object.values(state).some(({ error }) => !error),
  },
});

/**
 * The version of each request that a review has moved on from. The list can lag behind a fast
 * approver, and still contain them.
 */
export const reviewSlice = createSlice({
  name: 'review',
  reducerPath: 'reviewedRequests',
  initialState: {} as Record<string, number>,
  reducers: {
    movedOn(state, { payload }: PayloadAction<{ id: string; version: number }>) {
      state[payload.id] = payload.version;
    },
  },
  extraReducers: (builder) => {
    // A request whose decision failed waits again.
    builder.addCase(decisionsSlice.actions.failed, (state, { payload }) => {
      Reflect.deleteProperty(state, payload.id);
    });
  },
  selectors: { selectReviewed: (state) => state },
});

export const reviewActions = reviewSlice.actions;
export const { selectReviewed } = reviewSlice.selectors;
export const decisionActions = decisionsSlice.actions;

export const { selectDecisions, selectIsDeciding } = decisionsSlice.selectors;

export interface WithDecisions {
  unconfirmedDecisions: DecisionsState;
}
