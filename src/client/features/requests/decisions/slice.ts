import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

import { locationChanged } from '@client/api/router';
import type { AnyError } from '@client/ui/feedback/ErrorCallout';
import type { RequestSummary } from '@contract/requests/requests';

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

interface ReviewState {
  /** The version of each request that a review has moved on from, which the list may still have. */
  decided: Record<string, number>;
  /** As they were when they were selected, so that one that has been edited since is refused. */
  selected: RequestSummary[];
}

/** What the approver is doing on the Pending page. A selection outlasts paging and searching. */
export const reviewSlice = createSlice({
  name: 'review',
  reducerPath: 'pendingReview',
  initialState: { decided: {}, selected: [] } as ReviewState,
  reducers: {
    movedOn(state, { payload }: PayloadAction<{ id: string; version: number }>) {
      state.decided[payload.id] = payload.version;
    },
    selected(state, { payload }: PayloadAction<RequestSummary[]>) {
      state.selected = [...without(state.selected, payload), ...payload];
    },
    deselected(state, { payload }: PayloadAction<{ id: string }[]>) {
      state.selected = without(state.selected, payload);
    },
  },
  extraReducers: (builder) => {
    // A request whose decision failed waits again.
    builder.addCase(decisionsSlice.actions.failed, (state, { payload }) => {
      Reflect.deleteProperty(state.decided, payload.id);
    });
    builder.addCase(locationChanged, (state, { payload }) => {
      if (!payload.location.pathname.startsWith('/approvals/pending')) {
        state.selected = [];
      }
    });
  },
  selectors: {
    selectReviewed: (state) => state.decided,
    selectSelected: (state) => state.selected,
  },
});

function without(requests: RequestSummary[], removed: { id: string }[]): RequestSummary[] {
  return requests.filter(({ id }) => !removed.some((each) => each.id === id));
}

export const reviewActions = reviewSlice.actions;
export const { selectReviewed, selectSelected } = reviewSlice.selectors;
export const decisionActions = decisionsSlice.actions;

export const { selectDecisions, selectIsDeciding } = decisionsSlice.selectors;

export interface WithDecisions {
  unconfirmedDecisions: DecisionsState;
}
