import type { Feature } from '@client/api/Feature';

import { GlobalSpinner } from './GlobalSpinner';
import { noticesSlice } from './notices/slice';
import { loadingSlice } from './slice';
import { spinnerSaga } from './spinnerSaga';
import { staleBuildSaga } from './staleBuildSaga';

export const loadingFeature = {
  slices: [loadingSlice, noticesSlice],
  sagas: { spinnerSaga, staleBuildSaga },
  slots: {
    banners: [GlobalSpinner],
    overlays: [() => import(/* webpackChunkName: 'overlays' */ './notices/NoticeBar')],
  },
} satisfies Feature;
