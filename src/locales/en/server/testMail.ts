export default {
  subject: 'A test mail from Countersign',
  lead: 'Mail works. Check that the link below opens your console.',
  action: 'Open Countersign',
};
