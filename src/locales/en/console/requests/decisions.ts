export default {
  approveDone: 'You approved request #{{number}}.',
  rejectDone: 'You rejected request #{{number}}.',
  returnDone: 'You returned request #{{number}}.',
  failed: 'Your decision on {{number}}, “{{title}}”, was not saved.',
  unconfirmed: 'Your decision on {{number}}, “{{title}}”, may not have been saved.',
  notSigned: 'It needs the signature of your passkey.',
  open: 'Open {{number}}',
  dismiss: 'Dismiss',
};
