export default {
  subject_one: 'One of your drafts will expire',
  subject_other: '{{count}} of your drafts will expire',
  lead: 'Drafts that are not changed or kept within {{days}} days will be deleted.',
  action: 'Open your drafts',
};
