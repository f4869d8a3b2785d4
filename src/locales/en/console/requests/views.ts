export default {
  heading: 'Saved views',
  none: 'You have no views of this list. Set its filters, then save them here under a name.',
  save: 'Save view',
  remove: 'Delete {{name}}',
  name: 'Name for the current filters',
};
