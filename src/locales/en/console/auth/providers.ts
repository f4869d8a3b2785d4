export default {
  or: 'or',
  continueWith: 'Continue with {{name}}',
  connecting: 'Signing you in',
  oneMoment: 'This takes a moment.',
  connected: 'You are signed in',
  notConnected: 'That did not work',
  closeWindow: 'Close this window',
  goBack: 'Back to Countersign',
};
