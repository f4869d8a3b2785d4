import { createAction } from '@reduxjs/toolkit';

export interface Choice {
  password: string;
  name?: string;
  email?: string;
  sampleData?: boolean;
}

export const addressSubmitted = createAction<{ email: string }>('entry/addressSubmitted');

export const passwordSubmitted = createAction(
  'entry/passwordSubmitted',
  ({ password, ...payload }: Choice) => ({ payload, meta: { secrets: { password } } }),
);

export const checkRetried = createAction('entry/checkRetried');

export const signInChosen = createAction('entry/signInChosen');
