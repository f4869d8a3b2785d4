import { createAction } from '@reduxjs/toolkit';

export const signInChosen = createAction('passkeys/signInChosen');

export const confirmationChosen = createAction('passkeys/confirmationChosen');

/** The user closed the browser's prompt, which leaves everything as it was. */
export const promptCancelled = createAction('passkeys/promptCancelled');
