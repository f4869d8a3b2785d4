import type { Feature } from '@client/api/Feature';

import * as sessionActions from './actions';
import { confirmationSaga, passkeyConfirmationSaga } from './confirmation/confirmationSaga';
import { confirmationSlice, passwordSubmitted } from './confirmation/slice';
import { activitySaga, expirySaga } from './expiry/expirySaga';
import { passkeySignInSaga } from './passkeys/passkeySignInSaga';
import {
  confirmationChosen,
  promptCancelled,
  signInChosen,
  signInFormSlice,
} from './passkeys/slice';
import { resetCacheSaga } from './perUser';
import { signInSaga } from './signInSaga';
import { signOutSaga } from './signOutSaga';
import { siteSlice } from './siteSlice';
import {
  codeSubmitted,
  expiredElsewhere,
  passkeySubmitted,
  sessionSlice,
  setupSubmitted,
  signInSubmitted,
} from './slice';
import { tabsSaga } from './tabsSaga';
import { wipeStorageSaga } from './userStorage';

export const sessionFeature = {
  slices: [siteSlice, sessionSlice, confirmationSlice, signInFormSlice],
  sagas: {
    signInSaga,
    passkeySignInSaga,
    signOutSaga,
    expirySaga,
    activitySaga,
    confirmationSaga,
    passkeyConfirmationSaga,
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
  actions: [
    ...Object.values(sessionActions),
    signInChosen,
    confirmationChosen,
    promptCancelled,
    signInSubmitted,
    setupSubmitted,
    codeSubmitted,
    passkeySubmitted,
    expiredElsewhere,
    passwordSubmitted,
  ],
} satisfies Feature;
