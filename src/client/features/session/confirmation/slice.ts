import { createAction, createSlice, isAnyOf, type PayloadAction } from '@reduxjs/toolkit';

import { confirmationAsked, confirmationDismissed, confirmationGiven } from '@client/api/gate';
import type { ApiError } from '@contract/http/apiError';

import { selectIsExpired, selectMustEnrol, type WithSession } from '../slice';

export interface Confirmation {
  by: 'password' | 'sign-in';
  isChecking: boolean;
  failure?: ApiError;
}

export const passwordSubmitted = createAction(
  'confirmation/passwordSubmitted',
  (password: string, code?: string) => ({
    payload: undefined,
    meta: { secrets: { password, code } },
  }),
);

/** Set while calls wait at the gate for the user to confirm their identity. */
export const confirmationSlice = createSlice({
  name: 'confirmation',
  initialState: null as Confirmation | null,
  reducers: {
    failed: (state, { payload: failure }: PayloadAction<ApiError>) =>
      state && { ...state, isChecking: false, failure },
  },
  extraReducers: (builder) => {
    builder
      .addCase(
        confirmationAsked,
        (state, { payload }) => state ?? { ...payload, isChecking: false },
      )
      .addCase(passwordSubmitted, (state) => state && { by: state.by, isChecking: true })
      .addMatcher(isAnyOf(confirmationGiven, confirmationDismissed), () => null);
  },
  selectors: { selectConfirmation: (state) => state },
});

export const { failed: confirmationFailed } = confirmationSlice.actions;
export const { selectConfirmation } = confirmationSlice.selectors;

export type WithConfirmation = WithSession & { confirmation?: Confirmation | null };

/** Whether calls are held at the gate until the user acts. */
export function selectIsWaitingForUser(state: WithConfirmation): boolean {
  return selectIsExpired(state) || selectMustEnrol(state) || Boolean(state.confirmation);
}
