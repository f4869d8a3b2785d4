import { defineType } from '@tests/support/server/approvalFixture';
import { addPasskey } from '@tests/support/server/passkeyFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

/** Routes that change something, and cannot undo a newer save. */
const exempt = {
  'PUT /api/account/password': 'It needs the current password.',
  'PUT /api/drafts/{id}': 'It keeps both versions.',
  'PATCH /api/uploads/{id}': 'It needs the current offset.',
};

/** Each opens a record as a form would. `save` sends a text, with or without the version. */
const editors = {
  async 'PUT /api/requests/{id}'(client) {
    const { id, version } = (await client.fileRequest()).body;
    const path = `/api/requests/${id}`;

    return {
      needsVersion: true,
      path,
      save: (title) => client.put(path, { title, amount: '1', version }),
    };
  },
  async 'PUT /api/request-types/{key}'(client) {
    const { revision } = (await client.post('/api/request-types', { definition: defineType() }))
      .body;
    const path = '/api/request-types/expense';

    return {
      needsVersion: true,
      path,
      save: (name) =>
        client.put(path, { definition: defineType({ name }), revision, isArchived: false }),
    };
  },
  async 'PUT /api/roles/{key}'(client) {
    const { key, version } = (await client.post('/api/roles', { name: 'Role', permissions: [] }))
      .body;

    return {
      needsVersion: true,
      path: '/api/roles',
      save: (name) => client.put(`/api/roles/${key}`, { name, permissions: [], version }),
    };
  },
  async 'PATCH /api/users/{id}'(client, server) {
    const path = `/api/users/${(await server.user('colleague')).id}`;
    const { version } = (await client.get(path)).body;

    return {
      path,
      save: (name, isSent) =>
        client.patch(path, { name, ...(isSent && { expectedVersion: version }) }),
    };
  },
  async 'PUT /api/providers/{id}'(client) {
    const provider = {
      id: 'sample',
      name: 'Sample',
      preset: 'github',
      clientId: 'a',
      clientSecret: 'b',
    };
    const { version } = (await client.post('/api/providers', provider)).body;

    return {
      path: '/api/providers',
      save: (name, isSent) =>
        client.put('/api/providers/sample', {
          ...provider,
          name,
          ...(isSent && { expectedVersion: version }),
        }),
    };
  },
  async 'PUT /api/sign-in-policy'(client) {
    const path = '/api/sign-in-policy';
    const { version, ...policy } = (await client.get(path)).body;

    return {
      path,
      save: (domain, isSent) =>
        client.put(path, {
          ...policy,
          allowedDomains: [domain],
          ...(isSent && { expectedVersion: version }),
        }),
    };
  },
  async 'PATCH /api/groups/{id}'(client) {
    const { id, version } = (await client.post('/api/groups', { name: 'Group' })).body;
    const path = `/api/groups/${id}`;

    return {
      path,
      save: (name, isSent) => client.patch(path, { name, ...(isSent && { version }) }),
    };
  },

  async 'PATCH /api/webhooks/{id}'(client) {
    const url = 'https://receiver.invalid/';
    const { id, version } = (
      await client.post('/api/webhooks', { url, events: ['request.approved'] })
    ).body;
    const path = `/api/webhooks/${id}`;

    return {
      path,
      save: (text, isSent) =>
        client.patch(path, { url: url + text, ...(isSent && { expectedVersion: version }) }),
    };
  },
  async 'PUT /api/calendar'(client) {
    const path = '/api/calendar';
    const { version, ...calendar } = (await client.get(path)).body;

    return {
      path,
      texts: ['Asia/Tokyo', 'Europe/Oslo', 'UTC'],
      save: (timeZone, isSent) =>
        client.put(path, { ...calendar, timeZone, ...(isSent && { expectedVersion: version }) }),
    };
  },

  async 'PUT /api/account/mail'(client) {
    const path = '/api/account/mail';
    const { version } = (await client.get(path)).body;

    return {
      path,
      texts: ['digest', 'none', 'immediate'],
      save: (mail, isSent) =>
        client.put(path, { mail, ...(isSent && { expectedVersion: version }) }),
    };
  },

  async 'PATCH /api/account'(client) {
    const expectedName = (await client.get('/api/session')).body.user.name;

    return {
      path: '/api/session',
      save: (name, isSent) =>
        client.patch('/api/account', { name, ...(isSent && { expectedName }) }),
    };
  },
  async 'PATCH /api/account/passkeys/{id}'(client) {
    const { id, name: expectedName } = (await addPasskey(client)).passkey;
    const path = '/api/account/passkeys';

    return {
      path,
      save: (name, isSent) =>
        client.patch(`${path}/${id}`, { name, ...(isSent && { expectedName }) }),
    };
  },
  async 'PATCH /api/files/{id}'(client) {
    const path = `/api/files/${(await client.upload('a.txt', 'a')).body.id}`;

    return {
      path,
      save: (name, isSent) =>
        client.patch(path, { name, ...(isSent && { expectedName: 'a.txt' }) }),
    };
  },
};

test('every route that edits is tried here, or says why it need not be', async () => {
  const { paths } = (await (await start()).client().get('/api/openapi.json')).body;
  const editing = Object.entries(paths).flatMap(([path, methods]) =>
    ['put', 'patch']
      .filter((method) => method in methods)
      .map((method) => `${method.toUpperCase()} ${path}`),
  );

  expect(Object.keys({ ...editors, ...exempt }).sort()).toEqual(editing.sort());
});

test.each(Object.keys(editors))('an older save does not undo a newer one: %s', async (route) => {
  const server = await start();
  const admin = await server.signIn('admin');
  const { path, save, needsVersion, texts } = await editors[route](admin, server);
  const [newer, older, released] = texts ?? ['newer.example', 'older.example', 'released.example'];
  const read = async () => JSON.stringify((await admin.get(path)).body);

  expect((await save(newer, true)).status).toBe(200);
  expect((await save(older, true)).status).toBe(409);
  expect(await read()).toContain(newer);
  expect(await read()).not.toContain(older);

  // A released client sends no version where the release asked for none.
  expect((await save(released, false)).status).toBe(needsVersion ? 409 : 200);
});
