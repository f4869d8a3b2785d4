import type { Feature } from '@client/api/Feature';

import { FailureBanner } from './failures/FailureBanner';
import { failuresSlice } from './failures/slice';
import { GlobalSpinner } from './GlobalSpinner';
import { noticesSlice } from './notices/slice';
import { pageClosed, pageOpened, pageSaga } from './pageSaga';
import { chunkMissing, loadingSlice } from './slice';
import { spinnerSaga } from './spinnerSaga';

export const loadingFeature = {
  slices: [loadingSlice, noticesSlice, failuresSlice],
  sagas: { spinnerSaga, pageSaga },
  slots: {
    banners: [GlobalSpinner, FailureBanner],
    overlays: [() => import(/* webpackChunkName: 'overlays' */ './notices/NoticeBar')],
  },
  actions: [chunkMissing, pageOpened, pageClosed],
} satisfies Feature;
