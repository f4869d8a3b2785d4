import { readdirSync, readFileSync } from 'node:fs';

import { consoleNames } from '@contract/extensions';
import { permissions } from '@contract/permissions';
import permissionTexts from '@locales/en/console/permissions';

import { features } from './features';
import { routes } from './routes';
import { flatten } from './routing/routeEntry';

test.each([
  ['page paths', flatten(routes).map(({ path }) => path)],
  ['state keys', features.flatMap(({ slices = [] }) => slices.map((each) => each.reducerPath))],
  ['saga names', features.flatMap(({ sagas = {} }) => Object.keys(sagas))],
  ['cache tags', features.flatMap(({ tags = [] }) => tags)],
  ['write events', features.flatMap(({ writeEvents = [] }) => writeEvents)],
])('no two features share %s', (_kind, names) => {
  expect(names).toEqual([...new Set(names)]);
});

test.each([
  ['writeEvents', /\bevent: (.*)/g, /'(\w+\/\w+)'/g],
  ['tags', /(?:provides|invalidates?)Tags[:(](.*)/g, /'(\w+)'/g],
] as const)('the features declare all the %s that they use', (key, use, name) => {
  const used = readdirSync('src/client/features', { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .flatMap((file) => [...readFileSync(`src/client/features/${file}`, 'utf8').matchAll(use)])
    .flatMap(([, line = '']) => [...line.matchAll(name)].map(([, each]) => each));
  const declared = new Set<unknown>(features.flatMap((feature) => feature[key] ?? []));

  expect(used.length).toBeGreaterThan(20);
  expect(used.filter((each) => !declared.has(each))).toEqual([]);
});

test.each(permissions)('the permission %s has a label and a hint', (permission) => {
  const [declared] = features.flatMap((feature) => feature.permissions?.[permission] ?? []);

  expect(declared?.label() ?? permissionTexts[permission]).toBeTruthy();
  expect(declared?.hint() ?? permissionTexts[`${permission}.hint`]).toBeTruthy();
});

test('the names that extensions may not take are those that the features have', () => {
  const paths = flatten(routes).map(({ path }) => path.split('/')[1]);
  const slices = features.flatMap(({ slices = [] }) => slices.map((each) => each.reducerPath));

  expect(new Set(consoleNames.paths)).toEqual(new Set([...paths, 'api', 'assets']));
  expect(new Set(consoleNames.slices)).toEqual(new Set([...slices, 'api', 'router']));
});
