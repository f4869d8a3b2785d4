import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit';
import type { SagaGenerator } from 'typed-redux-saga';

import type { ThunkExtra } from '@client/api/serverApi';
import type { RootState } from '@client/app/store/rootReducer';
import { accountApi } from '@client/features/account/api';
import { credentialChangeSaga } from '@client/features/account/credentialChangeSaga';
import { passkeysApi } from '@client/features/account/passkeys/api';
import {
  confirmRegistrationSaga,
  invitationSaga,
  resetPasswordSaga,
  setupSaga,
} from '@client/features/auth/onboarding/followLinkSaga';
import { forgotPasswordSaga, registerSaga } from '@client/features/auth/onboarding/requestLinkSaga';
import { type ConnectResult, connectSaga } from '@client/features/auth/providers/connectSaga';
import { startFlowSaga } from '@client/features/auth/providers/startFlowSaga';
import { passkeyConfirmationSaga } from '@client/features/session/confirmation/passkeyConfirmationSaga';
import { passkeySignInSaga } from '@client/features/session/passkeys/passkeySignInSaga';

export interface Place {
  params: Partial<Record<string, string>>;
  query: Partial<Record<string, string>>;
  /** Reports the result of the page that a provider returns to. */
  onConnected?: (result: ConnectResult) => void;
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

/** The sign-in modal and the confirmation dialog are on every page, and run these. */
export const overlaySagas = {
  startFlowSaga,
  passkeySignInSaga: (): SagaGenerator<void> => passkeySignInSaga(() => false),
  passkeyConfirmationSaga,
};

/** By path. A test fails if a page or a page's saga is missing here. */
export const pages: Record<string, PageWork> = {
  '/login': {},
  '/connect/:provider': {
    sagas: {
      connectSaga: ({ params, onConnected }) =>
        connectSaga(params.provider ?? '', (result) => onConnected?.(result)),
    },
  },
  '/setup': { sagas: { setupSaga } },
  '/register': { sagas: { registerSaga } },
  '/confirm-registration': { sagas: { confirmRegistrationSaga } },
  '/accept-invitation': { sagas: { invitationSaga } },
  '/forgot-password': { sagas: { forgotPasswordSaga } },
  '/reset-password': { sagas: { resetPasswordSaga } },
  '/confirm-email': {},
  '/account': {
    sagas: { credentialChangeSaga: () => credentialChangeSaga(() => undefined) },
    reads: () => [
      accountApi.endpoints.readSecurity.initiate(),
      passkeysApi.endpoints.listPasskeys.initiate(),
      accountApi.endpoints.listDevices.initiate(),
      accountApi.endpoints.listTokens.initiate(),
    ],
  },
};
