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
  save: 'Save',
  saved: 'The sign-in policy is saved.',
};
