import { createAction } from '@reduxjs/toolkit';

import type { Method } from './http';

export interface CallName {
  method: Method;
  /** Without the query. */
  path: string;
}

export const callStarted = createAction<
  { id: string; method: Method; url: string },
  'calls/started'
>('calls/started');
export const callEnded = createAction<{ id: string }, 'calls/ended'>('calls/ended');

/** It waits at the gate for the user. `status` is null if it was held before it was sent. */
export const callHeld = createAction<CallName & { status: number | null }, 'calls/held'>(
  'calls/held',
);

/** It was held, and has now been sent. */
export const callResent = createAction<CallName & { status: number }, 'calls/resent'>(
  'calls/resent',
);

/** It is sent again after an outage. `status` is 0 if no response arrived. */
export const callRetried = createAction<CallName & { status: number }, 'calls/retried'>(
  'calls/retried',
);

/** Its user has left, so it will never be sent. `status` is that of its last response, if any. */
export const callDropped = createAction<CallName & { status: number | null }, 'calls/dropped'>(
  'calls/dropped',
);

export const callFailed = createAction<CallName & { status: number; code: string }, 'calls/failed'>(
  'calls/failed',
);
