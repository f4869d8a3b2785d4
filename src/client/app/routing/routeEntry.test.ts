import { House } from 'lucide-react';

import { sampleSession } from '@tests/support/client/samples';

import { findRoute, menuFor } from './routeEntry';

const page = async () => ({ default: () => null });
const entry = (path, more = {}) => ({ path, title: 'home', icon: House, ...more });

const table = [
  entry('/open', { page }),
  entry('/group', {
    permission: 'requests.file',
    children: [
      entry('/group/inner', {
        children: [entry('/group/inner/:id', { page, permission: 'requests.decide' })],
      }),
    ],
  }),
];

test('a page needs the permissions of all its ancestors', () => {
  expect(findRoute(table, '/group/inner/7')?.permissions).toEqual([
    'requests.file',
    'requests.decide',
  ]);
});

test('a group whose pages are all out of reach is not in the menu, however deep', () => {
  expect(menuFor(table, sampleSession('ann').user).map(({ path }) => path)).toEqual(['/open']);
});
