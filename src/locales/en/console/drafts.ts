export default {
  attachments: 'Attachments',
  tooMany:
    'A request can have {{limit}} attachments. Remove {{surplus}}, or pack them into a zip file.',
  remove: 'Remove {{name}}',
  saved: 'Draft saved on this device',
  notSaved: 'This browser is not storing the draft. Keep the tab open until you have sent it.',
  openOther_one: 'Open your other draft',
  openOther_other: 'Open the next of {{count}} other drafts',
  discard: 'Discard draft',
  discardQuestion: 'Discard this draft?',
  discardExplanation: 'What you typed here will be gone. Uploaded files stay in your library.',
};
