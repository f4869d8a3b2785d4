import type { Feature } from '@client/api/Feature';

import { siteSlice } from './siteSlice';
import { sessionSlice } from './slice';
import { confirmationSlice } from './confirmation/slice';
import { signInSaga } from './signInSaga';
import { signOutSaga } from './signOutSaga';
import { expirySaga } from './expiry/expirySaga';
import { activitySaga } from './expiry/activitySaga';
import { confirmationSaga } from './confirmation/confirmationSaga';
import { tabsSaga } from './tabsSaga';
import { wipeStorageSaga } from './userStorage';
import { resetCacheSaga } from './resetCacheSaga';

export const sessionFeature = {
slices: [siteSlice, sessionSlice, confirmationSlice],
sagas: { signInSaga, signOutSaga, expirySaga, activitySaga, confirmationSaga, tabsSaga, wipeStorageSaga, resetCacheSaga },
slots: { overlays: [() => import(/* webpackChunkName: 'overlays' */ './expiry/ExpiryWarning'), () => import(/* webpackChunkName: 'overlays' */ './confirmation/ConfirmationDialog')] }
} satisfies Feature;
