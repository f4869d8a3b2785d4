import { TEST_PASSWORD as password } from '@tests/support/server';
import { codeAt, enrol } from '@tests/support/server/authenticator';
import { GOOD_PASSWORD } from '@tests/support/server/onboardingFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();
const PATH = '/api/session/confirmation';
const trySensitive = async (client) => (await client.delete('/api/account/sessions')).status;

test.each([false, true])(
  'a confirmation replaces the token, and the cookie lasts as before (remembered: %s)',
  async (remember) => {
    const server = await start();
    const ann = server.client();

    await ann.signIn('requester', password, remember);

    const copy = server.client({ cookie: ann.cookieHeader });

    server.clock.advance(601);

    const { headers } = await ann.post(PATH, { password });

    expect(headers.get('set-cookie')?.includes('Max-Age')).toBe(remember);
    expect(await trySensitive(ann)).toBe(204);
    expect((await copy.get('/api/session')).body).toMatchObject({
      status: 401,
      params: { seconds: 1 },
    });

    server.clock.advance(5);

    expect((await copy.get('/api/session')).body).not.toHaveProperty('params');
  },
);

test('a user with a second factor confirms with it, also to change their password', async () => {
  const server = await start();
  const ann = await server.signIn('requester');
  const { key } = await enrol(ann, server.clock.now());
  const change = { currentPassword: password, newPassword: GOOD_PASSWORD };

  server.clock.advance(601);

  const code = codeAt(key, server.clock.now());

  expect((await ann.get(PATH)).body).toEqual({ password: true, needsCode: true, passkey: false });
  expect((await ann.post(PATH, { password })).body.errors).toMatchObject([{ field: 'code' }]);
  expect((await ann.post(PATH, { password, code: 'wrong' })).body.code).toBe('wrong_code');
  expect((await ann.post(PATH, { password: 'wrong', code })).body.code).toBe('wrong_password');
  expect((await ann.put('/api/account/password', change)).body.code).toBe('confirmation_required');
  expect(await trySensitive(ann)).toBe(403);
  expect((await ann.post(PATH, { password, code })).status).toBe(204);
  expect((await ann.put('/api/account/password', change)).status).toBe(204);
});
