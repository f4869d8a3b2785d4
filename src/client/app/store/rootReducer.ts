import { combineSlices, type Reducer } from '@reduxjs/toolkit';
import type { History } from 'history';

import { createRouterReducer, type RouterState } from '@client/api/router';
import { serverApi } from '@client/api/serverApi';
import { selectUserId } from '@client/features/session';

import { features as listed, type FeatureSlice } from '../features';

export type RootState = {
  [Slice in FeatureSlice | typeof serverApi as Slice['reducerPath']]: ReturnType<Slice['reducer']>;
} & { router: RouterState };

export type RootReducer = Reducer<RootState, { type: string }, Partial<RootState>>;

export function createRootReducer(history: History, features = listed): RootReducer {
  const slices = [...features.flatMap(({ slices = [] }) => slices), serverApi];
  const combined = combineSlices(...slices, {
    router: createRouterReducer(history),
  }) as unknown as RootReducer;

  return (state, action) => {
    const next = combined(state, action);
    const userBefore = state?.session ? selectUserId({ session: state.session }) : null;

    if (userBefore === null || userBefore === selectUserId(next)) {
      return next;
    }

    // The user has changed. Only these are kept, so a new slice is wiped by default.
    const { site, session, router } = next;

    return combined({ site, session, router }, { type: 'store/wiped' });
  };
}
