import { createAction, createSlice, type PayloadAction } from '@reduxjs/toolkit';

import type { CheckedLink, LinkRequest } from '@client/features/session';
import type { ApiError } from '@contract/http/apiError';

interface Choice {
  password: string;
  name?: string;
  email?: string;
  /** Identifies the Strapi account that the password belongs to. */
  identifier?: string;
  sampleData?: boolean;
}

export const addressSubmitted = createAction(
  'entry/addressSubmitted',
  ({ email, newcomer }: LinkRequest) => ({ payload: { email }, meta: { secrets: { newcomer } } }),
);

export const passwordSubmitted = createAction(
  'entry/passwordSubmitted',
  ({ password, ...payload }: Choice) => ({ payload, meta: { secrets: { password } } }),
);

export const checkRetried = createAction('entry/checkRetried');

export const signInChosen = createAction('entry/signInChosen');

/** The state of the page that requests a link, or of the page that a link opens. */
export type OnboardingState =
  | { status: 'arrived' }
  | { status: 'filling'; holder?: CheckedLink; failure?: ApiError }
  | { status: 'sending'; holder?: CheckedLink }
  | { status: 'mailed'; email: string }
  | { status: 'refused'; failure: ApiError }
  | { status: 'done' };

const initialState = { status: 'arrived' } as OnboardingState;

function holderOf(state: OnboardingState): CheckedLink | undefined {
  return 'holder' in state ? state.holder : undefined;
}

export const onboardingSlice = createSlice({
  name: 'entry',
  initialState,
  reducers: {
    linkAccepted: (_state, { payload: holder }: PayloadAction<CheckedLink>) => ({
      status: 'filling',
      holder,
    }),
    linkRefused: (_state, { payload: failure }: PayloadAction<ApiError>) => ({
      status: 'refused',
      failure,
    }),
    formSent: (state) => ({ status: 'sending', holder: holderOf(state) }),
    formFailed: (state, { payload: failure }: PayloadAction<ApiError>) => ({
      status: 'filling',
      holder: holderOf(state),
      failure,
    }),
    linkMailed: (_state, { payload: email }: PayloadAction<string>) => ({
      status: 'mailed',
      email,
    }),
    passwordSet: (): OnboardingState => ({ status: 'done' }),
    pageLeft: () => initialState,
  },
  selectors: { selectOnboarding: (state) => state },
});

export const {
  linkAccepted,
  linkRefused,
  formSent,
  formFailed,
  linkMailed,
  passwordSet,
  pageLeft,
} = onboardingSlice.actions;
export const { selectOnboarding } = onboardingSlice.selectors;
