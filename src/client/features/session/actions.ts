import { createAction } from '@reduxjs/toolkit';

/** Nobody is signed in, and the page at `url` needs somebody. */
export const signInRequired = createAction<{ url: string }>('session/signInRequired');

/** Somebody is signed in, and the page is only for those who are not. */
export const guestPageSkipped = createAction('session/guestPageSkipped');

/** The server may know the user differently now, so the session is read again. */
export const accountChanged = createAction('session/accountChanged');

/** The operator has pressed "Stay signed in". */
export const stayRequested = createAction('session/stayRequested');

export const activityReported = createAction('session/activityReported');
