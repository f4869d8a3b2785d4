import { defineTexts } from '@client/ui/texts/defineTexts';

export const english = {
  heading: 'Users',
  empty: 'No users yet',
  emptyHint: 'Invite someone, or import a list.',
  import: 'Import',
  invite: 'Invite a user',
  sendInvitation: 'Invite',
  name: 'Name',
  email: 'Email',
  username: 'Username',
  usernameHint: 'They can sign in with it in place of their address.',
  inviteeHint: 'After changing the address, invite them again.',
  role: 'Role',
  state: 'State',
  anyRole: 'Any role',
  anyState: 'Any state',
  active: 'Active',
  invited: 'Invited',
  deactivated: 'Deactivated',
  secondFactor: 'Second factor',
  on: 'On',
  off: 'Off',
  actions: 'Actions',
  actionsFor: 'Actions for {{name}}',
  edit: 'Edit',
  editUser: 'Edit {{name}}',
  save: 'Save',
  saved: '{{name}} is saved.',
  link: 'Link',
  copyLink: 'Copy link',
  invitationFor: 'Invitation for {{name}}',
  invitationMailed:
    'A mail to {{email}} is on its way. You can also hand over this link, which works once, for seven days.',
  invitationNotMailed:
    'Mail is not set up, so send this link to {{email}} yourself. It works once, for seven days.',
  resetLinkFor: 'Reset link for {{name}}',
  resetLinkInStrapi:
    'Strapi keeps their password. This link connects their account to the Strapi user who opens it.',
  resetLinkMade: 'Give this link to {{email}} and nobody else. It works once, for an hour.',
  reinvite: 'Invite again',
  'reinvite.question': 'Invite {{name}} again?',
  'reinvite.explanation': 'They get a new link, and the earlier one stops working.',
  resetLink: 'Make a reset link',
  'resetLink.question': 'Make a password-reset link for {{name}}?',
  'resetLink.explanation':
    'You hand it over yourself. Their password works until the link is used.',
  resetSecondFactor: 'Reset second factor',
  'resetSecondFactor.question': 'Reset the second factor of {{name}}?',
  'resetSecondFactor.explanation':
    'Their app and recovery codes stop working, and they are signed out everywhere. Make sure that it is really they who asked.',
  'resetSecondFactor.done': 'The second factor of {{name}} is removed.',
  endSessions: 'End sessions',
  'endSessions.question': 'Sign {{name}} out everywhere?',
  'endSessions.explanation':
    'They can sign in again, and what they were typing is kept. Their API tokens go on working.',
  'endSessions.done': '{{name}} is signed out everywhere.',
  deactivate: 'Deactivate',
  'deactivate.question': 'Deactivate {{name}}?',
  'deactivate.explanation':
    'Their sessions, API tokens and links end at once. Their requests and files stay, and you can reactivate them.',
  'deactivate.done': '{{name}} is deactivated.',
  reactivate: 'Reactivate',
  'reactivate.question': 'Reactivate {{name}}?',
  'reactivate.explanation':
    'They can sign in with the password that they had. If they never chose one, invite them again.',
  'reactivate.done': '{{name}} is reactivated.',
  willBeStuck_one:
    'Nobody else can decide {{count, number}} pending request. It will go to those who oversee requests.',
  willBeStuck_other:
    'Nobody else can decide {{count, number}} pending requests. They will go to those who oversee requests.',
  nowStuck_one: '{{count, number}} request now needs an approver.',
  nowStuck_other: '{{count, number}} requests now need an approver.',
};

export const { useText } = defineTexts(english, () => import('./texts.zh'));
