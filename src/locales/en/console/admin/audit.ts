import auditActions from '../../shared/auditActions';

export default {
  heading: 'Audit log',
  about: 'Who did what, and when. No entry can be changed or removed.',
  empty: 'Nothing has happened yet',
  export: 'Export CSV',
  when: 'When',
  who: 'Who',
  action: 'Action',
  subject: 'Subject',
  anyone: 'Anyone',
  system: 'The system',
  anyAction: 'Any action',
  from: 'From',
  to: 'To',
  role: 'Role: {{value}}',
  step: 'Step: {{value}}',
  assignee: 'To {{value}}',
  formerName: 'Was {{value}}',
  ...auditActions,
};
