import { createAction, createSlice, isAnyOf, type PayloadAction } from '@reduxjs/toolkit';

import type { Access } from '@client/api/access';
import { sessionExpired } from '@client/api/gate';
import type { Failure } from '@contract/failures';
import type { Credentials, Setup } from '@contract/inputs/session';
import type { Permission } from '@contract/permissions';
import type { Session, User } from '@contract/session';

type Phase =
  | { status: 'signedOut'; byChoice: boolean; failure?: Failure }
  | { status: 'signingIn'; byChoice: boolean }
  | ({ status: 'signedIn' } & Session)
  | { status: 'expired'; user: User; isSigningIn: boolean; failure?: Failure };

export type SessionState = Phase & { signInCount: number };

export const signInSubmitted = createAction(
  'session/signInSubmitted',
  ({ password, ...payload }: Credentials) => ({ payload, meta: { secrets: { password } } }),
);

export const setupSubmitted = createAction(
  'session/setupSubmitted',
  ({ password, token, ...payload }: Setup) => ({ payload, meta: { secrets: { password, token } } }),
);

/** Another tab lost the session. This one asks the server before it believes that. */
export const expiredElsewhere = createAction('session/expiredElsewhere');

export const isSignInAttempt = isAnyOf(signInSubmitted, setupSubmitted);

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
  return state.status === 'signingIn' || (state.status === 'expired' && state.isSigningIn);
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

    signInFailed(state, { payload: failure }: PayloadAction<Failure>): SessionState {
      switch (state.status) {
        case 'signingIn':
          return { ...state, status: 'signedOut', failure };
        case 'expired':
          return { ...state, isSigningIn: false, failure };
        default:
          return state;
      }
    },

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

    builder.addMatcher(isSignInAttempt, (state): SessionState => {
      switch (state.status) {
        case 'signedOut':
          return { status: 'signingIn', byChoice: state.byChoice, signInCount: state.signInCount };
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
    selectSignInFailure: (state) => ('failure' in state ? state.failure : undefined),
    selectLeftByChoice: (state) => 'byChoice' in state && state.byChoice,
    selectAccess: (state): Access => ({
      userId: userOf(state)?.id ?? null,
      isOpen: state.status === 'signedIn',
      signInCount: state.signInCount,
    }),
  },
});

export const {
  signedIn,
  signedInElsewhere,
  signInFailed,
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
  selectSignInFailure,
  selectLeftByChoice,
  selectAccess,
} = sessionSlice.selectors;

export const isSignIn = isAnyOf(signedIn, signedInElsewhere);
export const isSignOut = isAnyOf(signedOut, signedOutElsewhere);

export interface WithSession {
  session: SessionState;
}

export function holds(user: User | null, permissions: readonly Permission[]): boolean {
  return user !== null && permissions.every((needed) => user.permissions.includes(needed));
}
