import { createAction, createSlice, isAnyOf, type PayloadAction } from '@reduxjs/toolkit';

import { enrolmentRequired, sessionExpired } from '@client/api/gate';
import type { Access } from '@client/api/services';
import { sagaCrashed } from '@client/api/supervisor';
import type { PasskeySignIn } from '@contract/auth/passkeyInputs';
import type { Session, User } from '@contract/auth/session';
import type { Credentials, Setup } from '@contract/auth/sessionInputs';
import type { ApiError } from '@contract/http/apiError';
import type { Permission } from '@contract/permissions';

type Phase =
  | { status: 'signedOut'; byChoice: boolean; failure?: ApiError }
  | { status: 'signingIn'; byChoice: boolean }
  | { status: 'secondFactor'; byChoice: boolean; isSigningIn: boolean; failure?: ApiError }
  | ({ status: 'signedIn'; ending?: ExpiryReason } & Session)
  | {
      status: 'expired';
      user: User;
      step?: 'secondFactor';
      isSigningIn: boolean;
      failure?: ApiError;
    };

/** The limit that the session is about to reach. Activity extends only the idle limit. */
export type ExpiryReason = 'idle' | 'absolute';

export type SessionState = Phase & { signInCount: number };

export const signInSubmitted = createAction(
  'session/signInSubmitted',
  ({ password, ...payload }: Credentials) => ({ payload, meta: { secrets: { password } } }),
);

export const setupSubmitted = createAction(
  'session/setupSubmitted',
  ({ password, token, ...payload }: Setup) => ({ payload, meta: { secrets: { password, token } } }),
);

export const codeSubmitted = createAction('session/codeSubmitted', (code: string) => ({
  payload: {},
  meta: { secrets: { code } },
}));

export const passkeySubmitted = createAction(
  'session/passkeySubmitted',
  ({ assertion, ...payload }: PasskeySignIn) => ({ payload, meta: { secrets: { assertion } } }),
);

/** The session expired in another tab. This tab confirms that with the server first. */
export const expiredElsewhere = createAction('session/expiredElsewhere');

export const isSignInAttempt = isAnyOf(
  signInSubmitted,
  codeSubmitted,
  passkeySubmitted,
  setupSubmitted,
);

export function sessionStateFrom(session: Session | null): SessionState {
  return session
    ? { status: 'signedIn', ...session, signInCount: 0 }
    : { status: 'signedOut', byChoice: false, signInCount: 0 };
}

function signIn(state: SessionState, session: Session): SessionState {
  return { status: 'signedIn', ...session, signInCount: state.signInCount + 1 };
}

function signOut({ signInCount }: SessionState): SessionState {
  return { status: 'signedOut', byChoice: true, signInCount };
}

function isSigningIn(state: SessionState): boolean {
  return state.status === 'signingIn' || ('isSigningIn' in state && state.isSigningIn);
}

function backToFirstFactor(state: SessionState, failure?: ApiError): SessionState {
  const { signInCount } = state;

  switch (state.status) {
    case 'signedOut':
    case 'signingIn':
    case 'secondFactor':
      return { status: 'signedOut', byChoice: state.byChoice, failure, signInCount };
    case 'expired':
      return { status: 'expired', user: state.user, isSigningIn: false, failure, signInCount };
    default:
      return state;
  }
}

function mustEnrol(state: SessionState): boolean {
  return state.status === 'signedIn' && state.mustEnrol === true;
}

function userOf(state: SessionState): User | null {
  return 'user' in state ? state.user : null;
}

export const sessionSlice = createSlice({
  name: 'session',
  initialState: sessionStateFrom(null),
  reducers: {
    signedIn: (state, { payload }: PayloadAction<Session>) =>
      isSigningIn(state) ? signIn(state, payload) : state,

    signedInElsewhere: (state, { payload }: PayloadAction<Session>) => signIn(state, payload),

    signInFailed(state, { payload: failure }: PayloadAction<ApiError>): SessionState {
      return 'isSigningIn' in state && failure.code !== 'sign_in_timed_out'
        ? { ...state, isSigningIn: false, failure }
        : backToFirstFactor(state, failure);
    },

    secondFactorAsked(state): SessionState {
      switch (state.status) {
        case 'signedOut':
        case 'signingIn':
          return { ...state, status: 'secondFactor', isSigningIn: false };
        case 'expired':
          return { ...state, step: 'secondFactor', isSigningIn: false };
        default:
          return state;
      }
    },

    secondFactorAbandoned: (state) => backToFirstFactor(state),

    endApproached: (state, { payload: ending }: PayloadAction<ExpiryReason>) =>
      state.status === 'signedIn' ? { ...state, ending } : state,

    endPostponed: (state) =>
      state.status === 'signedIn' ? { ...state, ending: undefined } : state,

    enrolmentSettled: (state) =>
      state.status === 'signedIn' ? { ...state, mustEnrol: undefined } : state,

    signedOut: signOut,

    signedOutElsewhere: signOut,

    userUpdated(state, { payload: user }: PayloadAction<User>) {
      if (state.status === 'signedIn' && state.user.id === user.id) {
        state.user = user;
      }
    },
  },
  extraReducers: (builder) => {
    builder.addCase(sessionExpired, (state): SessionState => {
      if (state.status !== 'signedIn') {
        return state;
      }

      const { user, signInCount } = state;

      return { status: 'expired', user, isSigningIn: false, signInCount };
    });

    builder.addCase(sagaCrashed, (state, { payload }) =>
      payload.name === 'signInSaga' && isSigningIn(state) ? backToFirstFactor(state) : state,
    );

    builder.addCase(enrolmentRequired, (state) =>
      state.status === 'signedIn' ? { ...state, mustEnrol: true } : state,
    );

    builder.addMatcher(isSignInAttempt, (state): SessionState => {
      switch (state.status) {
        case 'signedOut':
          return { status: 'signingIn', byChoice: state.byChoice, signInCount: state.signInCount };
        case 'secondFactor':
        case 'expired':
          return { ...state, isSigningIn: true, failure: undefined };
        default:
          return state;
      }
    });
  },
  selectors: {
    selectSession: (state) => state,
    selectUser: userOf,
    selectUserId: (state) => userOf(state)?.id ?? null,
    selectIsExpired: (state) => state.status === 'expired',
    selectIsSigningIn: isSigningIn,
    selectNeedsCode: (state) =>
      state.status === 'secondFactor' ||
      (state.status === 'expired' && state.step === 'secondFactor'),
    selectMustEnrol: mustEnrol,
    selectExpiryReason: (state) => (state.status === 'signedIn' ? state.ending : undefined),
    selectSignInError: (state) => ('failure' in state ? state.failure : undefined),
    selectSignedOutByUser: (state) => 'byChoice' in state && state.byChoice,
    selectAccess: (state): Access => ({
      userId: userOf(state)?.id ?? null,
      isOpen: state.status === 'signedIn',
      mustEnrol: mustEnrol(state),
      signInCount: state.signInCount,
    }),
  },
});

export const {
  signedIn,
  signedInElsewhere,
  signInFailed,
  secondFactorAsked,
  secondFactorAbandoned,
  endApproached,
  endPostponed,
  enrolmentSettled,
  signedOut,
  signedOutElsewhere,
  userUpdated,
} = sessionSlice.actions;

export const {
  selectSession,
  selectUser,
  selectUserId,
  selectIsExpired,
  selectIsSigningIn,
  selectNeedsCode,
  selectMustEnrol,
  selectExpiryReason,
  selectSignInError,
  selectSignedOutByUser,
  selectAccess,
} = sessionSlice.selectors;

export const isSignIn = isAnyOf(signedIn, signedInElsewhere);
export const isSignOut = isAnyOf(signedOut, signedOutElsewhere);

export interface WithSession {
  session: SessionState;
}

/** Managers and delegates get the approvers' pages too. */
export function hasPermission(user: User | null, permissions: readonly Permission[]): boolean {
  return (
    user !== null &&
    permissions.every(
      (needed) =>
        user.permissions.includes(needed) ||
        (needed === 'requests.decide' && user.decidesForOthers),
    )
  );
}
