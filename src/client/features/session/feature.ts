import type { Feature } from '@client/api/Feature';

import { confirmationSaga } from './confirmation/confirmationSaga';
import { confirmationSlice } from './confirmation/slice';
import { activitySaga } from './expiry/activitySaga';
import { expirySaga } from './expiry/expirySaga';
import { resetCacheSaga } from './resetCacheSaga';
import { signInSaga } from './signInSaga';
import { signOutSaga } from './signOutSaga';
import { siteSlice } from './siteSlice';
import { sessionSlice } from './slice';
import { tabsSaga } from './tabsSaga';
import { wipeStorageSaga } from './userStorage';

export const sessionFeature = {
  slices: [siteSlice, sessionSlice, confirmationSlice],
  sagas: {
    signInSaga,
    signOutSaga,
    expirySaga,
    activitySaga,
    confirmationSaga,
    tabsSaga,
    wipeStorageSaga,
    resetCacheSaga,
  },
  slots: {
    overlays: [
      () => import(/* webpackChunkName: 'overlays' */ './expiry/ExpiryWarning'),
      () => import(/* webpackChunkName: 'overlays' */ './confirmation/ConfirmationDialog'),
    ],
  },
} satisfies Feature;
