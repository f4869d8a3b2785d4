import { createAction } from '@reduxjs/toolkit';

import type { Method } from './http';

export interface CallName {
  method: Method;
  /** Without the query. */
  path: string;
}

export const callStarted = createAction<{ id: string; method: Method; url: string }>(
  'calls/started',
);
export const callEnded = createAction<{ id: string }>('calls/ended');

/** It waits at the gate for the user. `status` is null if it was held before it was sent. */
export const callHeld = createAction<CallName & { status: number | null }>('calls/held');

/** It was held, and has now been sent. */
export const callResent = createAction<CallName & { status: number }>('calls/resent');

/** It is sent again after an outage. `status` is 0 if no response arrived. */
export const callRetried = createAction<CallName & { status: number }>('calls/retried');

/** Its user has left, so it will never be sent. `status` is that of its last response, if any. */
export const callDropped = createAction<CallName & { status: number | null }>('calls/dropped');

export const callFailed = createAction<CallName & { status: number; code: string }>('calls/failed');

/** What a write that has no saga of its own says when it succeeds. See `Call.event`. */
export const writeEvents = [
  'requests/approved',
  'requests/rejected',
  'requests/returned',
  'requests/commented',
  'requests/withdrawn',
  'requests/reassigned',
  'requests/decidedInBulk',
  'requests/signerAdded',
  'requests/cancelled',
  'requests/watched',
  'requests/unwatched',
  'views/saved',
  'views/deleted',
  'notifications/read',
  'account/mailChosen',
  'absences/added',
  'absences/removed',
  'groups/saved',
  'groups/deleted',
  'calendar/saved',
  'users/handedOver',
  'requestTypes/tried',
  'files/renamed',
  'files/deleted',
  'account/renamed',
  'account/addressRequested',
  'account/addressConfirmed',
  'account/passwordChanged',
  'account/devicesSignedOut',
  'account/secondFactorRemoved',
  'account/recoveryCodesRenewed',
  'account/tokenCreated',
  'account/tokenRevoked',
  'account/identityUnlinked',
  'users/invited',
  'users/edited',
  'users/reinvited',
  'users/resetLinkIssued',
  'users/secondFactorReset',
  'users/signedOut',
  'users/deactivated',
  'users/reactivated',
  'users/importPreviewed',
  'users/imported',
  'roles/saved',
  'roles/deleted',
  'requestTypes/saved',
  'signInPolicy/saved',
  'providers/saved',
  'providers/tested',
  'providers/deleted',
  'mail/retried',
  'mail/tested',
  'jobs/retried',
] as const;

export type WriteEvent = (typeof writeEvents)[number];
