import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit';
import type { SagaGenerator } from 'typed-redux-saga';

import type { ThunkExtra } from '@client/api/serverApi';
import type { RootState } from '@client/app/store/rootReducer';
import { accountApi } from '@client/features/account/api';
import { credentialChangeSaga } from '@client/features/account/credentialChangeSaga';
import { passkeysApi } from '@client/features/account/passkeys/api';
import { auditApi } from '@client/features/audit/api';
import {
  confirmRegistrationSaga,
  invitationSaga,
  resetPasswordSaga,
  setupSaga,
} from '@client/features/auth/onboarding/followLinkSaga';
import { forgotPasswordSaga, registerSaga } from '@client/features/auth/onboarding/requestLinkSaga';
import { type ConnectResult, connectSaga } from '@client/features/auth/providers/connectSaga';
import { startFlowSaga } from '@client/features/auth/providers/startFlowSaga';
import { calendarApi } from '@client/features/calendar/api';
import { draftListSaga } from '@client/features/drafts/list/draftListSaga';
import { filesApi } from '@client/features/files/api';
import { groupsApi } from '@client/features/groups/api';
import { homeApi } from '@client/features/home/api';
import { mailApi } from '@client/features/mail/api';
import { providersApi } from '@client/features/providers/api';
import { requestTypesApi } from '@client/features/requests';
import { rolesApi } from '@client/features/roles/api';
import { passkeyConfirmationSaga } from '@client/features/session/confirmation/passkeyConfirmationSaga';
import { passkeySignInSaga } from '@client/features/session/passkeys/passkeySignInSaga';
import { policyApi } from '@client/features/signInPolicy/api';
import { statusApi } from '@client/features/status/api';
import { usersApi } from '@client/features/users/api';
import { webhooksApi } from '@client/features/webhooks/api';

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

const types = (): Read => requestTypesApi.endpoints.listRequestTypes.initiate();
const roles = (): Read => rolesApi.endpoints.listRoles.initiate();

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
  '/': { reads: () => [homeApi.endpoints.getOverview.initiate()] },
  '/account': {
    sagas: { credentialChangeSaga: () => credentialChangeSaga(() => undefined) },
    reads: () => [
      accountApi.endpoints.readSecurity.initiate(),
      passkeysApi.endpoints.listPasskeys.initiate(),
      accountApi.endpoints.listDevices.initiate(),
      accountApi.endpoints.listTokens.initiate(),
    ],
  },
  '/drafts': { sagas: { draftListSaga: () => draftListSaga(() => undefined) } },
  '/files': { reads: ({ query }) => [filesApi.endpoints.listFiles.initiate(query)] },
  '/admin/users': { reads: ({ query }) => [usersApi.endpoints.listUsers.initiate(query), roles()] },
  '/admin/users/import': {},
  '/admin/groups': { reads: () => [groupsApi.endpoints.listGroups.initiate()] },
  '/admin/calendar': { reads: () => [calendarApi.endpoints.readCalendar.initiate()] },
  '/admin/roles': { reads: () => [roles()] },
  '/admin/request-types': { reads: () => [types()] },
  '/admin/request-types/new': { reads: () => [types(), roles()] },
  '/admin/request-types/:key/edit': { reads: () => [types(), roles()] },
  '/admin/audit': { reads: ({ query }) => [auditApi.endpoints.listAudit.initiate(query), types()] },
  '/admin/sign-in': { reads: () => [policyApi.endpoints.readSignInPolicy.initiate()] },
  '/admin/providers': { reads: () => [providersApi.endpoints.listProviders.initiate()] },
  '/admin/mail': { reads: ({ query }) => [mailApi.endpoints.listUnsentMail.initiate(query)] },
  '/admin/webhooks': { reads: () => [webhooksApi.endpoints.listWebhooks.initiate()] },
  '/admin/webhooks/:id': {
    reads: ({ params: { id = '' }, query }) => [
      webhooksApi.endpoints.getWebhook.initiate(id),
      webhooksApi.endpoints.listDeliveries.initiate({ id, query }),
    ],
  },
  '/admin/status': { reads: ({ query }) => [statusApi.endpoints.listJobs.initiate(query)] },
};
