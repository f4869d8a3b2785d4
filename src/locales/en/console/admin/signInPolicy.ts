export default {
  heading: 'Sign-in policy',
  about: 'Who may get an account, and what signing in takes.',
  registration: 'Let people register',
  registrationHint: 'They confirm their address by mail, and start as requesters.',
  registrationNeedsMail: 'Registration needs mail. Set SMTP_URL and restart the server.',
  domains: 'Allowed domains',
  domainsHint:
    'One on each line, such as example.com. With none, anyone may register. Invitations are not limited.',
  secondFactor: 'Require a second factor',
  secondFactorHint: 'Everyone must set up an authenticator app or a passkey, you included.',
  provider: 'Turn off password sign-in',
  providerHint:
    'People must use a provider, so add one first. Those who manage settings keep their passwords.',
  confirmation: 'Ask for a code before sensitive changes',
  confirmationHint:
    'Those who have an authenticator app then confirm with more than their password.',
  words: 'Forbidden words',
  wordsHint:
    'One on each line, such as the names of your company and its products. No new password may contain one.',
  sessions: 'Sessions',
  sessionsAbout: 'After a break-in or a stricter policy, make everyone sign in again.',
  signOut: 'Sign everyone out',
  signOutQuestion: 'Sign everyone out?',
  signOutAbout:
    'Every session ends but this one. People keep their unsent work, and API tokens keep working.',
  signedOut: 'Everyone else is signed out.',
  save: 'Save',
  saved: 'The sign-in policy is saved.',
};
