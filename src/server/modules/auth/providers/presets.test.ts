import { generateKeyPairSync, sign } from 'node:crypto';

import { begin, finish } from '@tests/support/server/providerFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import { readingTokenErrors } from './tokenResponses';

const TENANT = '11111111-2222-3333-4444-555555555555';
const GOOGLE = 'https://accounts.google.com';
const ENTRA = `https://login.microsoftonline.com/${TENANT}/v2.0`;
const TOKENS = { access_token: 'sample', token_type: 'bearer' };
const EMAIL = 'sample@example.com';
const SIGNED_IN = { user: { email: EMAIL, name: 'Sample' } };
const UNVERIFIED = { code: 'provider_address_unverified' };
const MISSING = { code: 'provider_address_missing' };
const REJECTED = { code: 'provider_refused' };

const start = serverPerTest();
const realFetch = fetch;
const newKeys = () => generateKeyPairSync('rsa', { modulusLength: 2048 });
const keys = newKeys();

/** Fakes the provider with a table of responses by URL. Nothing leaves this machine. */
async function setUp(preset: string, settings = {}) {
  const server = await start({ environment: { LOG_LEVEL: 'error' } });
  const admin = await server.signIn('admin');
  const responses: Record<string, unknown> = {};
  const sent: Record<string, RequestInit | undefined> = {};

  jest.spyOn(globalThis, 'fetch').mockImplementation(async (url, init) => {
    if (String(url).startsWith(`${server.url}/`)) {
      return realFetch(url, init);
    }

    sent[String(url)] = init;

    return Response.json(responses[String(url)] ?? {}, {
      status: String(url) in responses ? 200 : 404,
    });
  });

  await admin.post('/api/providers', {
    id: preset,
    name: preset,
    preset,
    clientId: 'app',
    clientSecret: 'se-cr_et',
    newcomerRole: 'requester',
    ...settings,
  });

  async function signIn(responsesFor: (authorizationQuery: URLSearchParams) => object) {
    const client = server.client();
    const { searchParams } = new URL(await begin(client, preset));

    Object.assign(responses, responsesFor(searchParams));

    return finish(client, preset, `code=sample&state=${searchParams.get('state')}`);
  }

  return { responses, sent, signIn };
}

async function setUpOpenId(preset: string, issuer: string, settings = {}) {
  const { responses, signIn } = await setUp(preset, settings);
  const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');

  responses[`${issuer}/keys`] = { keys: [keys.publicKey.export({ format: 'jwk' })] };
  responses[`${issuer}/.well-known/openid-configuration`] = {
    issuer,
    authorization_endpoint: `${issuer}/authorize`,
    token_endpoint: `${issuer}/token`,
    jwks_uri: `${issuer}/keys`,
  };

  return (claims: object, { privateKey } = keys) =>
    signIn((authorizationQuery) => {
      const iat = Math.floor(Date.now() / 1000);
      const standard = {
        iss: issuer,
        aud: 'app',
        iat,
        exp: iat + 600,
        nonce: authorizationQuery.get('nonce'),
      };
      const person = { sub: '1', name: 'Sample', email: EMAIL };
      const text = `${encode({ alg: 'RS256' })}.${encode({ ...standard, ...person, ...claims })}`;
      const signature = sign('sha256', Buffer.from(text), privateKey).toString('base64url');

      return { [`${issuer}/token`]: { ...TOKENS, id_token: `${text}.${signature}` } };
    });
}

test('GitHub’s hidden address is taken from the list, if it is verified', async () => {
  const { signIn } = await setUp('github');
  const withAddresses = (...addresses: object[]) =>
    signIn(() => ({
      'https://github.com/login/oauth/access_token': TOKENS,
      'https://api.github.com/user': { id: 1, login: 'Sample', name: null, email: null },
      'https://api.github.com/user/emails': addresses,
    }));
  const unverified = { email: 'admin@example.com', primary: true, verified: false };

  expect(await withAddresses(unverified)).toMatchObject(UNVERIFIED);
  expect(
    await withAddresses(unverified, { email: EMAIL, primary: false, verified: true }),
  ).toMatchObject(SIGNED_IN);
});

test.each([
  [false, UNVERIFIED],
  [true, SIGNED_IN],
])('Facebook’s address counts only if the admin says so (%s)', async (assumesVerified, outcome) => {
  const { signIn } = await setUp('facebook', { assumesVerified });
  const withAddress = (email?: string) =>
    signIn(() => ({
      'https://graph.facebook.com/oauth/access_token': TOKENS,
      'https://graph.facebook.com/me?fields=id,name,email': { id: '1', name: 'Sample', email },
    }));

  expect(await withAddress()).toMatchObject(MISSING);
  expect(await withAddress(EMAIL)).toMatchObject(outcome);
});

test('X gets PKCE and plain HTTP Basic, and may give no address', async () => {
  const { signIn, sent } = await setUp('x');
  const tokenUrl = 'https://api.x.com/2/oauth2/token';
  const withAddress = (address?: string) =>
    signIn(() => ({
      [tokenUrl]: TOKENS,
      'https://api.x.com/2/users/me?user.fields=confirmed_email': {
        data: { id: '1', name: 'Sample', confirmed_email: address },
      },
    }));

  expect(await withAddress()).toMatchObject(MISSING);
  expect(await withAddress(EMAIL)).toMatchObject(SIGNED_IN);
  expect(sent[tokenUrl]?.headers).toMatchObject({ authorization: `Basic ${btoa('app:se-cr_et')}` });
  expect(String(sent[tokenUrl]?.body)).toContain('code_verifier=');
});

test('Google’s address counts as verified only if Google hosts it', async () => {
  const signIn = await setUpOpenId('google', GOOGLE);

  expect(await signIn({ email_verified: true })).toMatchObject(UNVERIFIED);
  expect(await signIn({ email_verified: false, hd: 'example.com' })).toMatchObject(UNVERIFIED);
  expect(await signIn({ email_verified: true, hd: 'example.com' })).toMatchObject(SIGNED_IN);
});

test('Entra’s address counts only with xms_edov', async () => {
  const signIn = await setUpOpenId('entra', ENTRA, { tenant: TENANT });

  expect(await signIn({ email: undefined })).toMatchObject(MISSING);
  expect(await signIn({})).toMatchObject(UNVERIFIED);
  expect(await signIn({ xms_edov: '0' })).toMatchObject(UNVERIFIED);
  expect(await signIn({ xms_edov: '1' })).toMatchObject(SIGNED_IN);
  expect(await signIn({ xms_edov: true })).toMatchObject(SIGNED_IN);
});

test('an ID token with a wrong issuer, audience, nonce, time or key is rejected', async () => {
  const signIn = await setUpOpenId('entra', ENTRA, { tenant: TENANT, assumesVerified: true });

  for (const wrongClaim of [{ iss: GOOGLE }, { aud: 'other' }, { nonce: 'other' }, { exp: 1 }]) {
    expect(await signIn(wrongClaim)).toMatchObject(REJECTED);
  }

  expect(await signIn({}, newKeys())).toMatchObject(REJECTED);
  expect(await signIn({})).toMatchObject(SIGNED_IN);
});

test('plain OAuth 2 ignores an ID token, whatever its issuer', async () => {
  const [authorizationUrl, tokenUrl, profileUrl] = ['authorize', 'token', 'me'].map(
    (path) => `https://id.example.com/realm/${path}`,
  );
  const { signIn } = await setUp('oauth2', {
    authorizationUrl,
    tokenUrl,
    profileUrl,
    assumesVerified: true,
  });
  const idToken = [{ alg: 'RS256' }, { iss: 'https://id.example.com/realm' }, {}]
    .map((part) => btoa(JSON.stringify(part)))
    .join('.');

  expect(
    await signIn(() => ({
      [tokenUrl]: { ...TOKENS, id_token: idToken },
      [profileUrl]: { id: '1', name: 'Sample', email: EMAIL },
    })),
  ).toMatchObject(SIGNED_IN);
});

test.each([
  [
    200,
    { error: 'bad_verification_code', error_description: 'The code is wrong.' },
    'bad_verification_code The code is wrong.',
  ],
  [
    400,
    { error: { message: 'Error validating client secret.' } },
    'Error validating client secret.',
  ],
])(
  'the reason for a nonstandard error with status %s is kept for the log',
  async (status, body, reason) => {
    const send = readingTokenErrors(async () => Response.json(body, { status }));

    await expect(send('https://id.example.com/token', { method: 'POST' })).rejects.toThrow(reason);
  },
);
