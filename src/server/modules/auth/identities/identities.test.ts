import { finish, providerFixturePerTest, visit } from '@tests/support/server/providerFixture';
import type { TestClient } from '@tests/support/server/TestClient';

import { defaultPolicy } from '../signInPolicy/signInPolicy';

const PATH = '/api/account/identities/sample-oauth';

const start = providerFixturePerTest();

async function callbackFor(client: TestClient, subject: string) {
  const { body } = await client.post<{ url: string }>(`${PATH}/flows`, {});

  return { query: await visit(body.url, subject) };
}

test('an identity with no address is linked from an account, to that account alone', async () => {
  const { server, admin, oauth, people, signIn } = await start();
  const client = await server.signIn('requester');

  people.hidden = { name: 'Hidden' };

  const callback = await callbackFor(client, 'hidden');

  expect((await admin.post(PATH, callback)).body.code).toBe('provider_flow_invalid');
  expect((await finish(client, oauth.id, callback.query)).code).toBe('provider_flow_invalid');
  expect((await client.post(PATH, callback)).status).toBe(204);
  expect((await signIn(oauth, 'hidden')).user?.username).toBe('requester');
  expect((await admin.post(PATH, await callbackFor(admin, 'hidden'))).body.code).toBe(
    'identity_taken',
  );

  expect((await client.delete(PATH)).status).toBe(204);
  expect((await signIn(oauth, 'hidden')).code).toBe('provider_address_missing');

  server.clock.advance(11 * 60);

  expect((await client.post(`${PATH}/flows`, {})).body.code).toBe('confirmation_required');
});

test('nobody can remove their last sign-in method', async () => {
  const { server, openId, oauth, change, signIn } = await start();
  const client = server.client();

  await signIn(oauth, 'newcomer', client);
  expect((await client.delete(PATH)).body.code).toBe('last_way_in');

  await signIn(openId, 'newcomer', client);
  await change(openId, { isEnabled: false });
  expect((await client.delete(PATH)).body.code).toBe('last_way_in');

  await change(openId, { isEnabled: true });
  expect((await client.delete(PATH)).status).toBe(204);
});

test('with password sign-in off, only an admin’s password counts as a sign-in method', async () => {
  const { server, admin, oauth, signIn } = await start();
  const client = server.client();

  await admin.put('/api/sign-in-policy', { ...defaultPolicy, requireProvider: true });

  expect((await client.signIn('requester')).body).toMatchObject({ code: 'password_sign_in_off' });
  expect((await server.client().signIn('admin')).status).toBe(200);

  await signIn(oauth, 'requester', client);

  expect((await client.delete(PATH)).body.code).toBe('last_way_in');
});
