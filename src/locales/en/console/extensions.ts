export default {
  missing: 'The extension {{name}} did not load, so its pages and panels are missing.',
  panelCrashed: 'A panel of the extension {{name}} has failed. The rest of this page still works.',
  reload: 'Reload',
  retry: 'Try again',
};
