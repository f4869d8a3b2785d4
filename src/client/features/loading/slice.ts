import { createAction, createSlice, type PayloadAction } from '@reduxjs/toolkit';

import { callEnded, callStarted } from '@client/api/callActions';
import { locationChanged } from '@client/api/router';
import { selectIsWaitingForUser, type WithConfirmation } from '@client/features/session';

export interface LoadingState {
  /** The pending work that the user is waiting for, by id. */
  work: Record<string, 'page' | 'read' | 'write'>;
  isSpinnerShown: boolean;
}

const initialState: LoadingState = { work: {}, isSpinnerShown: false };

type PageAction = PayloadAction<{ path: string }>;

function without(state: LoadingState, isOver: (id: string) => boolean): LoadingState {
  const remaining = Object.entries(state.work).filter(([id]) => !isOver(id));

  return { ...state, work: Object.fromEntries(remaining) };
}

export const loadingSlice = createSlice({
  name: 'loading',
  initialState,
  reducers: {
    pageRequested(state, { payload }: PageAction) {
      state.work[payload.path] = 'page';
    },
    pageSettled: (state, { payload }: PageAction) => without(state, (id) => id === payload.path),
    spinnerShown(state) {
      state.isSpinnerShown = true;
    },
    spinnerHidden(state) {
      state.isSpinnerShown = false;
    },
  },
  extraReducers: (builder) => {
    builder
      .addCase(callStarted, (state, { payload }) => {
        state.work[payload.id] = payload.method === 'GET' ? 'read' : 'write';
      })
      .addCase(callEnded, (state, { payload }) => without(state, (id) => id === payload.id))
      // The previous page's reads may still finish, but should not show the spinner.
      .addCase(locationChanged, (state, { payload }) =>
        payload.isFirstRendering ? state : without(state, (id) => state.work[id] === 'read'),
      );
  },
  selectors: { selectIsSpinnerShown: (state) => state.isSpinnerShown },
});

export const { pageRequested, pageSettled, spinnerShown, spinnerHidden } = loadingSlice.actions;
export const { selectIsSpinnerShown } = loadingSlice.selectors;

export type WithLoading = WithConfirmation & { loading: LoadingState };

/** Not busy while calls are held at the gate: they are waiting for the user. */
export function selectIsBusy(state: WithLoading): boolean {
  return Object.keys(state.loading.work).length > 0 && !selectIsWaitingForUser(state);
}

export const chunkMissing = createAction('loading/chunkMissing');

export function selectIsWriting(state: WithLoading): boolean {
  return Object.values(state.loading.work).includes('write');
}
