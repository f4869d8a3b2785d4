export default {
  typeName: 'Type a name',
  searching: 'Searching…',
  nobody: 'Nobody by that name',
  searchFailed: 'The search did not work. Type again to retry.',
  unknown: 'Unknown person',
  clear: 'Clear',
};
