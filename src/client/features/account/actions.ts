import { createAction } from '@reduxjs/toolkit';

export const firstCodeSubmitted = createAction('enrolment/codeSubmitted', (code: string) => ({
  payload: undefined,
  meta: { secrets: { code } },
}));
