import importErrors from '../../shared/importErrors';

export default {
  ...importErrors,
  heading: 'Import users',
  explanation:
    'From a CSV or xlsx file with the columns email, name and, if you like, role. You see a preview before anything is written.',
  choose: 'Choose a file',
  chooseAnother: 'Choose another file',
  encoding: 'Encoding',
  detectEncoding: 'Detect the encoding',
  mendFirst_one: 'Nobody is imported until this problem is mended. Then choose the file again.',
  mendFirst_other:
    'Nobody is imported until these {{count, number}} problems are mended. Then choose the file again.',
  ready:
    'Check that the names look right. New users are invited; existing accounts stay as they are.',
  nobodyNew: 'Everyone in this file has an account already.',
  import_one: 'Invite {{count}} user',
  import_other: 'Invite {{count, number}} users',
  imported_one: '{{count}} user is invited.',
  imported_other: '{{count, number}} users are invited.',
  problems: 'Problems',
  line: 'Line',
  problem: 'Problem',
  users: 'Users',
  name: 'Name',
  email: 'Email',
  role: 'Role',
  account: 'Account',
  exists: 'Exists',
  new: 'New',
  more: 'and {{count, number}} more',
};
