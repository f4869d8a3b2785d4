import { createAction, createSlice, type PayloadAction } from '@reduxjs/toolkit';

export const signInChosen = createAction('passkeys/signInChosen');

export const confirmationChosen = createAction('passkeys/confirmationChosen');

/** The user closed the browser's prompt, which leaves everything as it was. */
export const promptCancelled = createAction('passkeys/promptCancelled');

export interface WithSignInForm {
  signInForm: { remember: boolean } | null;
}

/** Set while a sign-in form that can use passkeys is shown. */
export const signInFormSlice = createSlice({
  name: 'signInForm',
  initialState: null as WithSignInForm['signInForm'],
  reducers: {
    /** Dispatched again when the user changes `remember`. */
    shown: (_state, { payload }: PayloadAction<{ remember: boolean }>) => payload,
    hidden: () => null,
  },
  selectors: {
    selectIsFormShown: (state) => state !== null,
    selectRemember: (state) => state?.remember ?? false,
  },
});

export const signInFormActions = signInFormSlice.actions;
export const { selectIsFormShown, selectRemember } = signInFormSlice.selectors;
