export default {
  readAs: 'Read as {{value}}',
  didYouMean: 'Did you mean',
  pickDate: 'Pick from a calendar',
  moveUp: 'Move {{row}} up',
  moveDown: 'Move {{row}} down',
  remove: 'Remove {{row}}',
  moved: '{{row}} is now number {{place}} of {{count}}.',
  pasted_one: '{{count}} line was pasted.',
  pasted_other: '{{count, number}} lines were pasted.',
  undoPaste: 'Undo',
  pasteAnnounced: 'Pasted. Ctrl+Z takes it back.',
  pasteRefused:
    'There is room for {{limit}} lines in all, so these {{count, number}} were not pasted. Attach the spreadsheet instead.',
};
