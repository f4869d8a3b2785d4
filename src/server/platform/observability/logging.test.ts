import { sql } from 'kysely';

import { eventually } from '@tests/support/eventually';
import { TEST_PASSWORD } from '@tests/support/server/addUser';
import { codeAt, enrol } from '@tests/support/server/authenticator';
import { GOOD_PASSWORD, tokenOf } from '@tests/support/server/onboardingFixture';
import {
  begin,
  finish,
  providerFixturePerTest,
  visit,
} from '@tests/support/server/providerFixture';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { TestMailbox } from '@tests/support/server/TestMailbox';

import { describeError } from '../errors/describeError';

const start = serverPerTest();
const startWithProviders = providerFixturePerTest();
const mailbox = new TestMailbox();

afterEach(() => mailbox.stop());

function captureLog() {
  const lines: string[] = [];

  jest.spyOn(console, 'error').mockImplementation((line) => lines.push(line));

  return lines;
}

test('a call’s id is in its response header, its problem document and its log line', async () => {
  const lines = captureLog();
  const server = await start({ environment: { LOG_LEVEL: 'info' } });

  const { headers, body } = await server.client().get('/api/files?q=lamp');
  const line = await eventually('the line', () => lines.find((l) => l.includes(body.requestId)));

  expect(headers.get('x-request-id')).toBe(body.requestId);
  expect(JSON.parse(line)).toMatchObject({
    level: 'info',
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    requestId: body.requestId,
    req: { method: 'GET', path: '/api/files', address: '127.0.0.1' },
    status: 401,
  });
});

test.each([
  ['a page', '/requests', {}],
  ['a URL that cannot be routed', '/api/requests/100%', {}],
  ['a call that cannot be read', '/api/health', { big: 'x'.repeat(20_000) }],
  ['a call that names an id of its own', '/api/health', { 'x-request-id': 'chosen' }],
])('%s gets a fresh request id', async (_case, path, sent) => {
  const { headers } = await (await start()).client().get(path, sent);

  expect(headers.get('x-request-id')).toMatch(/^[\da-f-]{36}$/);
});

test('the most verbose log holds no secret of any flow', async () => {
  const lines = captureLog();

  await mailbox.start();

  const secretKey = 'a key of more than thirty-two characters';
  const { server, admin, openId, oauth } = await startWithProviders({
    LOG_LEVEL: 'debug',
    SECRET_KEY: secretKey,
    SMTP_URL: mailbox.url.replace('//', '//mailer:smtp-password@'),
  });
  const guest = server.client();
  const secrets = [TEST_PASSWORD, GOOD_PASSWORD, secretKey, 'smtp-password', 'a mistyped password'];

  await guest.signIn('a mistyped password', 'a mistyped password');
  await guest.send('/api/session', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: `{"password": ${TEST_PASSWORD}}`,
  });

  await guest.post('/api/password-reset', { email: 'colleague@example.com' });
  const token = tokenOf((await mailbox.waitForMail('colleague@example.com')).link);
  await guest.get(`/reset-password?token=${token}`, { referer: `${server.url}/?token=${token}` });
  await guest.get(`/api/password-reset/check?token=${token}`);
  await guest.get(`/api/requests/100%?token=${token}`);
  const reset = { token, password: GOOD_PASSWORD };
  expect((await guest.post('/api/password-reset/completion', reset)).status).toBe(204);
  secrets.push(token);

  await mailbox.stop();
  await admin.post('/api/mail/test', {});
  await eventually('a failed mail', () => lines.some((line) => line.includes('A job failed')));

  const created = { name: 'Script', expiresInDays: 1 };
  const { token: apiToken } = (await admin.post<{ token: string }>('/api/account/tokens', created))
    .body;
  expect((await guest.get('/api/files', { authorization: `Bearer ${apiToken}` })).status).toBe(200);

  const { key, recoveryCodes } = await enrol(admin, server.clock.now());
  await guest.signIn('admin');
  secrets.push(
    apiToken,
    key,
    ...recoveryCodes,
    ...guest.cookies.values(),
    ...admin.cookies.values(),
  );
  server.clock.advance(30);
  const code = codeAt(key, server.clock.now());
  expect((await guest.post('/api/session/second-factor', { code })).status).toBe(200);
  secrets.push(`"${code}`, ...guest.cookies.values());

  for (const provider of [openId, oauth]) {
    const browser = server.client();
    const query = await visit(await begin(browser, provider.id), 'requester');
    const callback = new URLSearchParams(query);

    await browser.get(`/connect/${provider.id}${query}`);
    expect((await finish(browser, provider.id, query)).code).not.toBe('provider_refused');
    secrets.push(`${provider.clientSecret}`, `${callback.get('code')}`, `${callback.get('state')}`);

    // The provider rejects a code that is used twice, and that is logged.
    callback.set(
      'state',
      `${new URL(await begin(browser, provider.id)).searchParams.get('state')}`,
    );
    expect((await finish(browser, provider.id, `?${callback}`)).code).toBe('provider_refused');
    secrets.push(...browser.cookies.values());
  }

  // PostgreSQL quotes the whole row that breaks a constraint.
  await server.context.db.schema
    .createIndex('oneOfEach')
    .unique()
    .on('requests')
    .column('title')
    .execute();
  await admin.fileRequest({ title: 'A confidential title' });
  expect((await admin.fileRequest({ title: 'A confidential title' })).status).toBe(500);
  secrets.push('A confidential title');

  const log = lines.map((line) => JSON.stringify(JSON.parse(line))).join('\n');

  expect(log).toMatch(/"level":"debug"[^]*provider failed[^]*unique/i);
  expect(secrets.filter((secret) => log.includes(secret))).toEqual([]);
}, 90_000);

test('a value that the database rejects is not logged', async () => {
  const { db } = (await start()).context;
  const error = await sql`select cast(${'hunter2'} as integer), json(${'hunter2'})`
    .execute(db)
    .catch((thrown) => thrown);

  expect(describeError(error).code).toBeDefined();
  expect(JSON.stringify(describeError(error))).not.toContain('hunter2');
});

test.each([
  ['a connection URL', () => Promise.reject(new Error('No postgres://app:hunter2@db/app here'))],
  ['a signed URL', () => Promise.reject(new Error('GET https://s3/key?Signature=hunter2 failed'))],
  ['a URL that cannot be read', async () => new URL('smtp://me:hunter2@:x')],
  ['JSON that cannot be read', async () => JSON.parse('{"a": hunter2}')],
  ['an argument of the wrong type', async () => Buffer.alloc('hunter2' as never)],
  ['a cause', () => Promise.reject(new Error('Failed', { cause: { token: 'hunter2' } }))],
])('an error about %s is described without the secret', async (_case, fail) => {
  const description = describeError(await fail().catch((error) => error));

  expect(description.message).not.toBe('');
  expect(description.stack).toContain('logging.test.ts');
  expect(JSON.stringify(description)).not.toContain('hunter2');
});
