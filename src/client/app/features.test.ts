import { consoleNames } from '@contract/extensions';
import { permissions } from '@contract/permissions';
import rolesTexts from '@locales/en/console/admin/roles';

import { features } from './features';
import { routes } from './routes';
import { flatten } from './routing/routeEntry';

test.each([
  ['page paths', flatten(routes).map(({ path }) => path)],
  ['state keys', features.flatMap(({ slices = [] }) => slices.map((each) => each.reducerPath))],
  ['saga names', features.flatMap(({ sagas = {} }) => Object.keys(sagas))],
])('no two features share %s', (_kind, names) => {
  expect(names).toEqual([...new Set(names)]);
});

test.each(permissions)('the permission %s has a label and a hint', (permission) => {
  const [declared] = features.flatMap((feature) => feature.permissions?.[permission] ?? []);

  expect(declared?.label() ?? rolesTexts[permission]).toBeTruthy();
  expect(declared?.hint() ?? rolesTexts[`${permission}.hint`]).toBeTruthy();
});

test('the names that extensions may not take are those that the features have', () => {
  const paths = flatten(routes).map(({ path }) => path.split('/')[1]);
  const slices = features.flatMap(({ slices = [] }) => slices.map((each) => each.reducerPath));

  expect(new Set(consoleNames.paths)).toEqual(new Set([...paths, 'api', 'assets']));
  expect(new Set(consoleNames.slices)).toEqual(new Set([...slices, 'api', 'router']));
});
