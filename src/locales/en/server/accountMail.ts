export default {
  'invitation.subject': 'You are invited to Countersign',
  'invitation.lead_one':
    '{{name}} has invited you to file and approve requests in Countersign. The link works once, for one day.',
  'invitation.lead_other':
    '{{name}} has invited you to file and approve requests in Countersign. The link works once, for {{count}} days.',
  'invitation.action': 'Accept the invitation',

  'registration.subject': 'Confirm your address for Countersign',
  'registration.lead':
    'Open this link to finish creating your account. It works once, for an hour. If you did not ask for an account, ignore this mail, and none is made.',
  'registration.action': 'Create your account',

  'alreadyRegistered.subject': 'You already have a Countersign account',
  'alreadyRegistered.lead':
    'Someone tried to register with this address, which already has an account. Nothing has changed. If it was you, sign in or choose a new password.',
  'alreadyRegistered.action': 'Choose a new password',

  'resetLink.subject': 'Reset your Countersign password',
  'resetLink.lead':
    'Open this link to choose a new password. It works once, for an hour. If you did not ask for it, ignore this mail, and your password stays as it is.',
  'resetLink.action': 'Choose a new password',

  'passwordReset.subject': 'Your Countersign password was reset',
  'passwordReset.lead':
    'Your password was reset. You are signed out everywhere, and your API tokens no longer work. If this was not you, reset it again now and tell an admin.',
  'passwordReset.action': 'Reset it again',

  'confirmAddress.subject': 'Confirm your new address for Countersign',
  'confirmAddress.lead':
    'The link works once, for an hour. If you did not ask for this, ignore this mail.',
  'confirmAddress.action': 'Confirm the address',
};
