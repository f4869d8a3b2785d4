import { createAction } from '@reduxjs/toolkit';

/** The page at `url` is private, and nobody is signed in. */
export const signInRequired = createAction<{ url: string }, 'session/signInRequired'>(
  'session/signInRequired',
);

/** A signed-in user has opened a guest-only page. */
export const guestPageSkipped = createAction('session/guestPageSkipped');

/** The user may have changed on the server, so the session is refetched. */
export const accountChanged = createAction('session/accountChanged');

/** The user has pressed "Stay signed in". */
export const stayRequested = createAction('session/stayRequested');

export const activityReported = createAction('session/activityReported');
