export default {
  when: 'When',
  who: 'Who',
  whoId: 'Their id',
  action: 'Action',
  actionCode: 'Action code',
  subject: 'Subject',
  subjectId: 'Its id',
  details: 'Details',
};
