import { createAction, createSlice, type PayloadAction } from '@reduxjs/toolkit';

import type { Hidden } from '@client/api/secrets';
import { enrolmentSettled } from '@client/features/session';
import type { AuthenticatorKey } from '@contract/auth/account';
import type { Passkey } from '@contract/auth/passkeys';
import type { ApiError } from '@contract/http/apiError';

export type EnrolmentStep =
  | { name: 'starting' }
  | { name: 'failed'; error: ApiError }
  | { name: 'scanning'; key: Hidden<AuthenticatorKey>; isBusy: boolean; error?: ApiError }
  | { name: 'enrolled'; recoveryCodes: Hidden<string[]> };

/** The account page, or the modal for a user who must enrol. Both can be mounted at once. */
export type EnrolmentView = 'page' | 'modal';

/** The step that each flow has reached. A flow that is not under way has no entry. */
interface AccountState {
  enrolment?: { view: EnrolmentView; step: EnrolmentStep };
  newPasskey?: { isBusy: boolean; error?: ApiError };
  linkError?: { provider: string; error: ApiError };
  isSignOutOffered: boolean;
}

export interface WithAccount {
  account: AccountState;
}

export const firstCodeSubmitted = createAction('enrolment/codeSubmitted', (code: string) => ({
  payload: undefined,
  meta: { secrets: { code } },
}));

function goToStep({ enrolment }: AccountState, step: EnrolmentStep): void {
  if (enrolment) {
    enrolment.step = step;
  }
}

function changeScanning({ enrolment }: AccountState, isBusy: boolean, error?: ApiError): void {
  if (enrolment?.step.name === 'scanning') {
    Object.assign(enrolment.step, { isBusy, error });
  }
}

function endPasskey(state: AccountState): void {
  delete state.newPasskey;
}

function clearPasskeyError(state: AccountState): void {
  if (state.newPasskey?.error) {
    endPasskey(state);
  }
}

export const accountSlice = createSlice({
  name: 'account',
  initialState: { isSignOutOffered: false } as AccountState,
  reducers: {
    /** An enrolment that is under way keeps its key, and moves to this view. */
    enrolmentStarted(state, { payload: view }: PayloadAction<EnrolmentView>) {
      const step = state.enrolment?.step;

      state.enrolment = { view, step: step?.name === 'scanning' ? step : { name: 'starting' } };
    },
    enrolmentFailed: (state, { payload: error }: PayloadAction<ApiError>) =>
      goToStep(state, { name: 'failed', error }),
    keyReceived: (state, { payload: key }: PayloadAction<Hidden<AuthenticatorKey>>) =>
      goToStep(state, { name: 'scanning', key, isBusy: false }),
    codeRejected: (state, { payload }: PayloadAction<ApiError>) =>
      changeScanning(state, false, payload),
    enrolled: (state, { payload: recoveryCodes }: PayloadAction<Hidden<string[]>>) =>
      goToStep(state, { name: 'enrolled', recoveryCodes }),
    enrolmentClosed(state, { payload: view }: PayloadAction<EnrolmentView>) {
      if (state.enrolment?.view === view) {
        delete state.enrolment;
      }
    },

    passkeyRequested(state, _action: PayloadAction<{ name?: string }>) {
      state.newPasskey = { isBusy: true };
    },
    passkeyStored: (state, _action: PayloadAction<Passkey>) => endPasskey(state),
    passkeyCancelled: endPasskey,
    passkeyFailed(state, { payload: error }: PayloadAction<ApiError>) {
      state.newPasskey = { isBusy: false, error };
    },

    linkRequested(state, _action: PayloadAction<{ provider: string }>) {
      delete state.linkError;
    },
    linkFailed(state, { payload }: PayloadAction<{ provider: string; error: ApiError }>) {
      state.linkError = payload;
    },

    signOutOffered(state) {
      state.isSignOutOffered = true;
    },
    signOutOfferWithdrawn(state) {
      state.isSignOutOffered = false;
    },
    pageLeft(state) {
      state.isSignOutOffered = false;
      delete state.linkError;
      clearPasskeyError(state);
    },
  },
  extraReducers: (builder) => {
    builder
      .addCase(firstCodeSubmitted, (state) => changeScanning(state, true))
      .addCase(enrolmentSettled, clearPasskeyError);
  },
  selectors: {
    selectEnrolment: (state) => state.enrolment,
    selectEnrolmentStep: ({ enrolment }, view: EnrolmentView) =>
      enrolment?.view === view ? enrolment.step : undefined,
    selectNewPasskey: (state) => state.newPasskey,
    selectLinkError: (state) => state.linkError,
    selectIsSignOutOffered: (state) => state.isSignOutOffered,
  },
});

export const accountActions = accountSlice.actions;

export const {
  selectEnrolment,
  selectEnrolmentStep,
  selectNewPasskey,
  selectLinkError,
  selectIsSignOutOffered,
} = accountSlice.selectors;
