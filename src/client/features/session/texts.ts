import { defineTexts } from '@client/ui/texts/defineTexts';

export const english = {
  signIn: 'Sign in',
  signInHeading: 'Sign in to Countersign',
  identifier: 'Email or username',
  password: 'Password',
  remember: 'Remember me',
  signOut: 'Sign out',
  expiredHeading: 'Your session has ended',
  expiredExplanation: 'Your work is still here. Sign in as {{name}} to carry on where you were.',
  expiredSignOutWarning: 'Signing out, or in as someone else, discards unsent work.',
  needsSetup:
    'There is no account yet. Open the setup link that the server printed when it started.',
  setupHeading: 'Set up Countersign',
  setupExplanation: 'Create the first admin. This link works once.',
  setupSubmit: 'Create admin',
  name: 'Name',
  email: 'Email',
  newPasswordHint: 'At least {{count}} characters. A few unrelated words work well.',
  sampleData: 'Add sample data',
};

export const { useText } = defineTexts(english, () => import('./texts.zh'));
