import { defineTexts } from '@client/ui/texts/defineTexts';

export const english = {
  signIn: 'Sign in',
  signInHeading: 'Sign in to Countersign',
  identifier: 'Email or username',
  password: 'Password',
  forgotPassword: 'Forgot your password?',
  register: 'Create an account',
  remember: 'Remember me',
  signOut: 'Sign out',
  code: 'Code',
  codeHint: 'The six digits in your authenticator app, or one of your recovery codes.',
  verify: 'Verify',
  back: 'Back',
  confirmHeading: 'Confirm that it is you',
  confirmByPassword: 'This is a sensitive change. Enter your password, and it goes ahead.',
  confirmBySignIn: 'This is a sensitive change. Sign in again, and it goes ahead.',
  confirm: 'Confirm',
  signInAgain: 'Sign in again',
  endingIdle: 'Your session is about to end.',
  endingAbsolute: 'You will soon be asked to sign in again. Your work stays here.',
  stay: 'Stay signed in',
  expiredHeading: 'Your session has ended',
  expiredExplanation: 'Your work is still here. Sign in as {{name}} to carry on where you were.',
  expiredSignOutWarning: 'Signing out, or in as someone else, discards unsent work.',
  needsSetup:
    'There is no account yet. Open the setup link that the server printed when it started.',
};

export const { useText } = defineTexts(english, () => import('./texts.zh'));
