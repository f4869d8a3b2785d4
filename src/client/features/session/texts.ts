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
  expiredHeading: 'Your session has ended',
  expiredExplanation: 'Your work is still here. Sign in as {{name}} to carry on where you were.',
  expiredSignOutWarning: 'Signing out, or in as someone else, discards unsent work.',
  needsSetup:
    'There is no account yet. Open the setup link that the server printed when it started.',
};

export const { useText } = defineTexts(english, () => import('./texts.zh'));
