// released.json lists what programs may rely on. Additions pass; a removal or a rename fails.
// At a release, `RECORD_SURFACE=1 npx jest surface` adds what is new, and removes nothing.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

import { createMemoryHistory } from 'history';

import { shared } from '@client/app/extensions/host';
import { routes } from '@client/app/routes';
import { createRootReducer } from '@client/app/store/rootReducer';
import { watchersOf } from '@client/app/store/rootSaga';
import { headers } from '@contract/http/headers';
import { permissions } from '@contract/permissions';
import { readCommand } from '@server/app/commands/commandLine';
import { modules } from '@server/app/modules';
import { listErrorStatuses } from '@server/platform/module';
import * as kit from '@testing/index';
import { readSettingNames } from '@tests/support/readSettingNames';
import { startTestServer } from '@tests/support/server/startTestServer';

import { describeApi } from './apiSurface';
import { describeTypes } from './typeSurface';

const SNAPSHOT = join(__dirname, 'released.json');
const released = JSON.parse(readFileSync(SNAPSHOT, 'utf8'));
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

const clientFiles = readdirSync('src/client', { recursive: true })
  .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
  .map((file) => resolve('src/client', file));

const types = describeTypes({
  kit: '@testing/index',
  client: '@client/app/extensions/clientSurface',
  server: '@server/app/extensions/serverSurface',
  ui: '@client/app/extensions/uiSurface',
});

function findInClient(pattern) {
  return clientFiles.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(pattern)].map((match) => match[1]),
  );
}

async function readApi() {
  const server = await startTestServer({ accounts: false });

  try {
    return describeApi((await server.client().get('/api/openapi.json')).body);
  } finally {
    await server.close();
  }
}

async function readActionTypes() {
  const sliceFiles = clientFiles.filter((file) =>
    readFileSync(file, 'utf8').includes('createSlice('),
  );
  const exports = await Promise.all(sliceFiles.map((file) => import(file)));
  const creators = exports
    .flatMap((module) => Object.values(module))
    .flatMap((value) => Object.values(value?.actions ?? {}));

  return [
    ...creators.map((creator) => creator.type),
    ...findInClient(/createAction(?:<[^()]*>)?\(\s*'([^']+)'/g),
    // The `event` of a write has no action creator.
    ...types.kit.flatMap((line) => /^Payloads\.([^.\s[]+)/.exec(line)?.[1] ?? []),
  ];
}

function pathsOf(entries) {
  return entries.flatMap(({ path, children = [] }) => [path, ...pathsOf(children)]);
}

const surface = {
  api: readApi,
  errorCodes: () => Object.entries(listErrorStatuses(modules)).map((entry) => entry.join(' ')),
  headers: () => Object.values(headers),
  permissions: () => permissions,
  auditActions: () => modules.flatMap(({ auditActions = [] }) => auditActions),
  settings: readSettingNames,
  package: () => [
    ...Object.keys(manifest.scripts).map((name) => `npm run ${name}`),
    ...Object.keys(manifest.exports).map((name) => `exports ${name}`),
    ...Object.entries(manifest.bin).map((entry) => `bin ${entry.join(' ')}`),
  ],
  pages: () => pathsOf(routes),
  kitExports: () => [...Object.keys(kit), ...Object.keys(kit.actions).map((n) => `actions.${n}`)],
  kitTypes: () => types.kit,
  extensionClientTypes: () => types.client,
  extensionServerTypes: () => types.server,
  extensionUiTypes: () => types.ui,
  extensionSharedModules: () => Object.keys(shared),
  sagas: () => Object.keys(watchersOf()),
  actionTypes: readActionTypes,
  stateKeys: () => Object.keys(createRootReducer(createMemoryHistory())(undefined, { type: '' })),
  webStorageKeys: () => findInClient(/['"`](countersign:[\w:-]+)/g),
};

if (process.env.RECORD_SURFACE) {
  beforeAll(async () => {
    for (const [part, read] of Object.entries(surface)) {
      released[part] = [...new Set([...(released[part] ?? []), ...(await read())])].sort();
    }

    writeFileSync(SNAPSHOT, `${JSON.stringify(released, null, 2)}\n`);
  }, 120_000);
}

/** Managers and delegates decide whatever their role. Anyone else without the permission gets 403. */
const widened: Record<string, string> = {
  'POST /api/decisions access requests.decide': 'POST /api/decisions access signed-in',
  'POST /api/requests/{id}/decisions access requests.decide':
    'POST /api/requests/{id}/decisions access signed-in',
};

test.each(Object.keys(surface))(
  'everything that was released still exists: %s',
  async (part) => {
    const current = new Set(await surface[part]());

    expect(released[part].length).toBeGreaterThan(0);
    expect(released[part].filter((line) => !current.has(widened[line] ?? line))).toEqual([]);
  },
  120_000,
);

test('no released route has a new required input', async () => {
  const known = new Set(released.api);
  const isRequiredInput = (line) => /^\S+ \S+ (body|query|header)\S*!: /.test(line);
  const parentOf = (line) => line.replace(/\.[^.\s]+!: \w+$/, '');
  // A new optional object may have required fields.
  const isOnReleasedParent = (line) =>
    /(query|header|body)$/.test(parentOf(line))
      ? known.has(`${line.split(' ', 2).join(' ')} default`)
      : known.has(`${parentOf(line)}: object`);

  const required = (await readApi()).filter(isRequiredInput).filter(isOnReleasedParent);

  expect(required).toContain('POST /api/requests body.title!: string');
  expect(required.filter((line) => !known.has(line))).toEqual([]);
});

test.each(Object.entries(released.commands))('"countersign %s" runs %s', (line, name) => {
  expect(readCommand(line.split(' ').filter(Boolean)).name).toBe(name);
});
