/** The subject for each kind of change, followed by the text that all these mails share. */
export default {
  passwordChanged: 'Your Countersign password was changed',
  addressChanged: 'Your Countersign address was changed',
  secondFactorEnabled: 'A second factor was set up for your Countersign account',
  secondFactorRemoved: 'The second factor of your Countersign account was removed',
  recoveryCodesRenewed: 'Your Countersign account has new recovery codes',
  recoveryCodeUsed: 'A recovery code was used to sign in to your Countersign account',
  passkeyAdded: 'A passkey was added to your Countersign account',
  passkeyRemoved: 'A passkey was removed from your Countersign account',
  identityLinked: 'A new way to sign in was linked to your Countersign account',
  tokenCreated: 'An API token was created for your Countersign account',

  lead: '{{subject}}. If you did not expect this, tell an admin at once.',
  action: 'Review your account',
};
