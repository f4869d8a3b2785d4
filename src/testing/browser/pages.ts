import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit';
import type { SagaGenerator } from 'typed-redux-saga';

import type { ThunkExtra } from '@client/api/serverApi';
import type { RootState } from '@client/app/store/rootReducer';

export interface Place {
  params: Partial<Record<string, string>>;
  query: Partial<Record<string, string>>;
}

export type Read = ThunkAction<
  Promise<{ error?: object }> & { unsubscribe: () => void },
  RootState,
  ThunkExtra,
  UnknownAction
>;

/** What a page starts when it is mounted. */
interface PageWork {
  sagas?: Record<string, (place: Place) => SagaGenerator<void>>;
  reads?: (place: Place) => Read[];
}

/** By path. A test fails if a page or a page's saga is missing here. */
export const pages: Record<string, PageWork> = {};
