import { createHash, createPublicKey, generateKeyPairSync, verify } from 'node:crypto';

import { isoCBOR } from '@simplewebauthn/server/helpers';

import { limits } from '@contract/limits';
import { resetPassword } from '@server/app/commands/resetPassword';
import { withTransaction } from '@server/platform/transaction';
import { SoftwareAuthenticator } from '@testing/browser/SoftwareAuthenticator';
import { TEST_PASSWORD } from '@tests/support/server';
import { enrol } from '@tests/support/server/authenticator';
import { onboardingFixturePerTest } from '@tests/support/server/onboardingFixture';
import { addPasskey, assertionFor, signInWithPasskey } from '@tests/support/server/passkeyFixture';

import { assertionOptions, verifyAssertion } from './assertions';
import { listCredentials } from './passkeys';
import { readPublicKey } from './publicKey';
import { findRelyingParty } from './relyingParty';

const startFixture = onboardingFixturePerTest();
const PATH = '/api/account/passkeys';
const SIGN_IN = '/api/session/passkey';
const CONFIRM = '/api/session/confirmation/passkey';
const REFUSED = { status: 403, code: 'passkey_refused' };

async function start() {
  const fixture = await startFixture();
  const ann = await fixture.server.signIn('requester');

  return { ...fixture, ann, ...(await addPasskey(ann)) };
}

test('a passkey is added, named and removed, and its owner and the audit log are told', async () => {
  const { server, mailbox, ann, authenticator, passkey } = await start();
  const admin = await server.signIn('admin');

  expect((await signInWithPasskey(server.client(), authenticator)).status).toBe(200);
  expect((await admin.patch(`${PATH}/${passkey.id}`, { name: 'Mine' })).status).toBe(404);
  expect((await admin.delete(`${PATH}/${passkey.id}`)).status).toBe(404);

  await ann.patch(`${PATH}/${passkey.id}`, { name: '办公室 <key>' });

  expect((await ann.get(PATH)).body.items).toMatchObject([
    { name: '办公室 <key>', usedAt: expect.any(String) },
  ]);
  expect((await mailbox.waitForMail('requester@example.com')).subject).toMatch(/passkey was added/);

  await ann.delete(`${PATH}/${passkey.id}`);

  expect((await signInWithPasskey(server.client(), authenticator)).body).toMatchObject(REFUSED);
  expect((await admin.get('/api/audit')).body.items.map(({ action }) => action)).toEqual(
    expect.arrayContaining(['Added', 'Renamed', 'Removed'].map((verb) => `account.passkey${verb}`)),
  );
});

test('it counts as both factors, and the password alone still needs its code', async () => {
  const { server, ann, authenticator } = await start();

  await enrol(ann, server.clock.now());

  expect((await signInWithPasskey(server.client(), authenticator)).status).toBe(200);
  expect((await server.client().signIn('requester')).body.code).toBe('second_factor_required');
});

test('an assertion is refused when it is replayed, stale, altered, unverified or for elsewhere', async () => {
  const { server, ann, authenticator } = await start();
  const guest = server.client();
  const send = async (assertion) => (await guest.post(SIGN_IN, { assertion })).body;
  const sign = () => assertionFor(guest, authenticator);
  const altered = async (changes) => {
    const assertion = await sign();

    return { ...assertion, response: { ...assertion.response, ...changes } };
  };

  // As for a synced passkey, so that only the challenge can stop a replay.
  authenticator.countsSignatures = false;

  const once = await sign();
  const racing = await Promise.all([send(once), send(once)]);

  expect(racing.map(({ code }) => code).sort()).toEqual(['passkey_refused', undefined]);

  for (const assertion of [
    await assertionFor(ann, authenticator, CONFIRM),
    await authenticator.get(assertionOptions(server.context, 'bWFkZSB1cA')),
    await altered({ signature: once.response.signature }),
    await altered({ signature: '' }),
    await altered({ authenticatorData: 'AAAA' }),
    await altered({ clientDataJSON: 'AAAA' }),
    await altered({ userHandle: 'c29tZW9uZQ' }),
  ]) {
    expect(await send(assertion)).toMatchObject(REFUSED);
  }

  const stale = await sign();

  server.clock.advance(601);
  expect(await send(stale)).toMatchObject(REFUSED);

  authenticator.verifiesUser = false;
  expect(await send(await sign())).toMatchObject(REFUSED);

  Object.assign(authenticator, { verifiesUser: true, origin: 'https://elsewhere.example' });
  expect(await send(await sign())).toMatchObject(REFUSED);

  authenticator.origin = 'http://localhost:8080';
  expect(await send(await sign())).toMatchObject({ user: { username: 'requester' } });
});

test('a counter that goes back is refused, as from a cloned key', async () => {
  const { server, authenticator } = await start();
  const guest = server.client();
  const older = await assertionFor(guest, authenticator);

  await signInWithPasskey(guest, authenticator);

  expect((await guest.post(SIGN_IN, { assertion: older })).body).toMatchObject(REFUSED);
});

test('a new passkey needs user verification, a recent confirmation and its own session', async () => {
  const { server, ann } = await start();
  const create = async (device = new SoftwareAuthenticator()) => ({
    credential: await device.create((await ann.post(`${PATH}/options`, {})).body),
  });
  const unverified = Object.assign(new SoftwareAuthenticator(), { verifiesUser: false });
  const { credential } = await create();
  const response = { ...credential.response, attestationObject: 'AAAA' };

  for (const [client, body] of [
    [ann, await create(unverified)],
    [ann, { credential: { ...credential, response } }],
    [await server.signIn('requester'), { credential }],
  ]) {
    expect((await client.post(PATH, body)).body).toMatchObject(REFUSED);
  }

  server.clock.advance(601);

  expect((await ann.post(`${PATH}/options`, {})).body.code).toBe('confirmation_required');
});

test('an account has a limited number of passkeys', async () => {
  const { ann } = await start();

  for (let count = 1; count < limits.passkeys; count++) {
    await addPasskey(ann);
  }

  expect((await ann.post(`${PATH}/options`, {})).body).toMatchObject({
    code: 'too_many_passkeys',
    params: { limit: limits.passkeys },
  });
});

test('only the user’s own passkey confirms a sensitive change', async () => {
  const { server, ann, authenticator, passkey } = await start();
  const other = await addPasskey(await server.signIn('colleague'));

  server.clock.advance(601);

  const options = (await ann.post(`${CONFIRM}/options`, {})).body;
  const foreign = await other.authenticator.get({ ...options, allowCredentials: [] });

  expect((await ann.post(CONFIRM, { assertion: foreign })).body).toMatchObject(REFUSED);
  expect((await ann.delete(`${PATH}/${passkey.id}`)).body.code).toBe('confirmation_required');

  await ann.post(CONFIRM, { assertion: await authenticator.get(options) });

  expect((await ann.delete(`${PATH}/${passkey.id}`)).status).toBe(204);
});

test('where a second factor is required a passkey is one, and the password no longer gets in alone', async () => {
  const { server, setPolicy } = await startFixture();
  const [ann, older] = [await server.signIn('requester'), await server.signIn('requester')];
  const guest = server.client();

  await setPolicy({ requireSecondFactor: true });

  const { authenticator } = await addPasskey(ann);

  expect((await ann.get('/api/requests')).status).toBe(200);
  expect((await older.get('/api/requests')).status).toBe(401);
  expect((await guest.signIn('requester')).body.code).toBe('second_factor_required');
  expect((await guest.post('/api/session/second-factor', { code: '123456' })).status).toBe(403);
  expect((await signInWithPasskey(guest, authenticator)).status).toBe(200);
  expect((await ann.post('/api/session/confirmation', { password: TEST_PASSWORD })).status).toBe(
    403,
  );
});

test('it does not get past a required provider, or a deactivation', async () => {
  const { server, authenticator, setPolicy } = await start();
  const attempt = async () => (await signInWithPasskey(server.client(), authenticator)).body.code;
  const { id } = await server.user('requester');

  await setPolicy({ requireProvider: true });
  expect(await attempt()).toBe('password_sign_in_off');

  await setPolicy({ requireProvider: false });
  await (await server.signIn('admin')).post(`/api/users/${id}/deactivation`, {});
  expect(await attempt()).toBe('passkey_refused');
});

test.each(['an admin', 'the command'])('after a loss, %s removes the passkeys', async (helper) => {
  const { server, ann, authenticator } = await start();
  const { id, email } = await server.user('requester');
  const admin = await server.signIn('admin');

  expect((await admin.get(`/api/users/${id}`)).body.hasPasskey).toBe(true);

  await (helper === 'an admin'
    ? admin.delete(`/api/users/${id}/second-factor`)
    : resetPassword(server.context.settings, { email, clearsSecondFactor: true }));

  expect((await ann.get(PATH)).status).toBe(401);
  expect((await signInWithPasskey(server.client(), authenticator)).body).toMatchObject(REFUSED);
  expect((await server.client().signIn('requester')).status).toBe(200);
});

test('after a move to another host name, a passkey is marked and counts for nothing', async () => {
  const { server, ann, setPolicy } = await start();

  server.context.origin = server.context.settings.publicUrl = 'http://new.localhost';

  expect((await ann.get(PATH)).body.items).toMatchObject([{ formerHost: 'localhost' }]);

  await setPolicy({ requireSecondFactor: true });

  expect((await server.client().signIn('requester')).body.mustEnrol).toBe(true);
});

test('another module gets a public key that verifies the signature by itself', async () => {
  const { server, authenticator } = await start();
  const { context } = server;
  const { id } = await server.user('requester');
  const credentials = await listCredentials(context.db, context, id);
  const assertion = await authenticator.get(assertionOptions(context, 'c2FtcGxl', credentials));
  const check = (challenge) =>
    withTransaction(context, (tx) => verifyAssertion(tx, id, assertion, challenge));
  const part = (name) => Buffer.from(assertion.response[name], 'base64url');
  const clientHash = createHash('sha256').update(part('clientDataJSON')).digest();

  await expect(check('b3RoZXI')).rejects.toMatchObject({ code: 'passkey_refused' });

  const key = createPublicKey({
    key: (await check('c2FtcGxl')).publicKey,
    type: 'spki',
    format: 'der',
  });
  const signed = Buffer.concat([part('authenticatorData'), clientHash]);

  expect(verify('sha256', signed, key, part('signature'))).toBe(true);
});

test('the keys of Windows Hello and of security keys are read too', async () => {
  const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 }).publicKey;
  const edwards = generateKeyPairSync('ed25519').publicKey;
  const part = (key, name) =>
    Uint8Array.from(Buffer.from(key.export({ format: 'jwk' })[name], 'base64url'));
  const read = async (fields) =>
    (
      await readPublicKey(
        isoCBOR.encode(
          new Map(Object.entries(fields).map(([label, value]) => [Number(label), value])),
        ),
      )
    ).key;

  expect(rsa.equals(await read({ 3: -257, '-1': part(rsa, 'n'), '-2': part(rsa, 'e') }))).toBe(
    true,
  );
  expect(edwards.equals(await read({ 3: -8, '-2': part(edwards, 'x') }))).toBe(true);
});

test.each([
  [undefined, 'http://localhost:3000'],
  ['http://127.0.0.1:8080', 'http://localhost:8080'],
  ['https://approvals.example.com:8443', 'https://approvals.example.com:8443'],
  ['http://approvals.example.com', undefined],
  ['https://192.0.2.1', undefined],
  ['https://[2001:db8::1]', undefined],
])('with PUBLIC_URL %s, passkeys work at %s', (publicUrl, expected) => {
  const site = { settings: { publicUrl }, origin: publicUrl ?? 'http://0.0.0.0:3000' };

  expect(findRelyingParty(site)?.origin).toBe(expected);
});
