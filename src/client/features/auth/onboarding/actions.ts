import { createAction } from '@reduxjs/toolkit';

import type { LinkRequest } from '@client/features/session';

export interface Choice {
  password: string;
  name?: string;
  email?: string;
  /** Identifies the Strapi account that the password belongs to. */
  identifier?: string;
  sampleData?: boolean;
}

export const addressSubmitted = createAction(
  'entry/addressSubmitted',
  ({ email, newcomer }: LinkRequest) => ({ payload: { email }, meta: { secrets: { newcomer } } }),
);

export const passwordSubmitted = createAction(
  'entry/passwordSubmitted',
  ({ password, ...payload }: Choice) => ({ payload, meta: { secrets: { password } } }),
);

export const checkRetried = createAction('entry/checkRetried');

export const signInChosen = createAction('entry/signInChosen');
