export default {
  readAs: 'Read as {{value}}',
  didYouMean: 'Did you mean',
  pickDate: 'Pick from a calendar',
  moveUp: 'Move {{row}} up',
  moveDown: 'Move {{row}} down',
  remove: 'Remove {{row}}',
  moved: '{{row}} is now number {{place}} of {{count}}.',
};
