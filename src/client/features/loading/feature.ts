import type { Feature } from '@client/api/Feature';

import { loadingSlice } from './slice';
import { noticesSlice } from './notices/slice';
import { spinnerSaga } from './spinnerSaga';
import { staleBuildSaga } from './staleBuildSaga';
import { GlobalSpinner } from './GlobalSpinner';

export const loadingFeature = {
slices: [loadingSlice, noticesSlice],
sagas: { spinnerSaga, staleBuildSaga },
slots: { banners: [GlobalSpinner], overlays: [() => import(/* webpackChunkName: 'overlays' */ './notices/NoticeBar')] }
} satisfies Feature;
