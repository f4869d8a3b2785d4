import { combineSlices, type Reducer } from '@reduxjs/toolkit';
import type { History } from 'history';

import { createRouterReducer, type RouterState } from '@client/api/router';
import { serverApi } from '@client/api/serverApi';
import { onboardingSlice } from '@client/features/auth';
import { draftsSlice } from '@client/features/drafts';
import { loadingSlice, noticesSlice } from '@client/features/loading';
import { redirectSlice } from '@client/features/redirect';
import { filingSlice } from '@client/features/requests';
import { confirmationSlice, selectUserId, sessionSlice, siteSlice } from '@client/features/session';
import { uploadsSlice } from '@client/features/uploads';

const slices = [
  siteSlice,
  sessionSlice,
  confirmationSlice,
  redirectSlice,
  onboardingSlice,
  loadingSlice,
  noticesSlice,
  uploadsSlice,
  draftsSlice,
  filingSlice,
  serverApi,
] as const;

type Slices = [...typeof slices, { router: Reducer<RouterState> }];

export type RootState = ReturnType<ReturnType<typeof combineSlices<Slices>>>;

export type RootReducer = Reducer<RootState, { type: string }, Partial<RootState>>;

export function createRootReducer(history: History): RootReducer {
  const combined = combineSlices<Slices>(...slices, { router: createRouterReducer(history) });

  return (state, action) => {
    const next = combined(state, action);
    const userBefore = state?.session ? selectUserId({ session: state.session }) : null;

    if (userBefore === null || userBefore === selectUserId(next)) {
      return next;
    }

    // A user has left. What is kept is named, so a new slice is wiped without being asked to.
    const { site, session, router } = next;

    return combined({ site, session, router }, { type: 'store/wiped' });
  };
}
