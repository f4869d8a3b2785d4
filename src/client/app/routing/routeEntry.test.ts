import { House } from 'lucide-react';

import { sampleSession } from '@tests/support/client/samples';

import { findRoute, menuFor, nestPages } from './routeEntry';

const page = async () => ({ default: () => null });
const entry = (path, more = {}) => ({ path, title: () => path, icon: House, ...more });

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

test('a page that names a parent joins its children, and needs its permissions', () => {
  const pages = nestPages([entry('/added', { page, parent: '/group/inner' }), ...table]);

  expect(findRoute(pages, '/added')).toMatchObject({
    trail: [{ path: '/group' }, { path: '/group/inner' }, { path: '/added' }],
    permissions: ['requests.file'],
  });
});

test('a parent that does not exist is an error', () => {
  expect(() => nestPages([entry('/added', { page, parent: '/typo' })])).toThrow('/typo');
});

test('a group with no accessible page is not in the menu, at any depth', () => {
  expect(menuFor(table, sampleSession('ann').user).map(({ path }) => path)).toEqual(['/open']);
});
