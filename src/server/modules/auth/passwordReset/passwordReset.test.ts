import { URI } from 'otpauth';

import type { AuthenticatorKey } from '@contract/auth/account';
import { withTransaction } from '@server/platform/transaction';
import {
  type OnboardingFixture,
  onboardingFixturePerTest,
  GOOD_PASSWORD,
  tokenOf,
} from '@tests/support/server/onboardingFixture';

import { issueResetLink } from './issueResetLink';

const start = onboardingFixturePerTest();
const EMAIL = 'requester@example.com';

async function mailedToken({ post, mailbox }: OnboardingFixture) {
  await post('password-reset', { email: EMAIL });

  return tokenOf((await mailbox.waitForMail(EMAIL, /^Reset/)).link);
}

function reset({ post }: OnboardingFixture, token: string, password = GOOD_PASSWORD) {
  return post('password-reset/completion', { token, password });
}

function storedLinks({ server }: OnboardingFixture) {
  return server.context.db.selectFrom('links').selectAll().execute();
}

test('a reset replaces the password, ends sessions and other links, and notifies the user', async () => {
  const fixture = await start();
  const { server, mailbox } = fixture;
  const elsewhere = await server.signIn('requester');
  const [first, second] = [await mailedToken(fixture), await mailedToken(fixture)];

  expect(JSON.stringify(await storedLinks(fixture))).not.toContain(first);

  const response = await reset(fixture, first);

  expect(response.status).toBe(204);
  expect(response.headers.get('set-cookie')).toBeNull();
  expect((await elsewhere.get('/api/session')).status).toBe(401);
  expect((await reset(fixture, second)).body.code).toBe('link_invalid');
  expect((await server.client().signIn(EMAIL)).status).toBe(401);
  expect((await server.client().signIn(EMAIL, GOOD_PASSWORD)).status).toBe(200);
  await mailbox.waitForMail(EMAIL, /was reset/);
});

test('a reset revokes API tokens, and keeps the second factor', async () => {
  const fixture = await start();
  const { server } = fixture;
  const owner = await server.signIn('requester');

  const made = await owner.post<{ token: string }>('/api/account/tokens', {
    name: 'Script',
    expiresInDays: 1,
  });
  const script = server.client({ authorization: `Bearer ${made.body.token}` });
  const key = await owner.post<AuthenticatorKey>('/api/account/second-factor/key', {});
  const code = URI.parse(key.body.uri).generate({ timestamp: server.clock.now() });

  await owner.post('/api/account/second-factor', { code });
  expect((await script.get('/api/requests')).status).toBe(200);

  await reset(fixture, await mailedToken(fixture));

  expect((await script.get('/api/requests')).status).toBe(401);
  expect((await server.client().signIn(EMAIL, GOOD_PASSWORD)).body).toMatchObject({
    code: 'second_factor_required',
  });
});

test('a known, an unknown and a deactivated address get the same response, in any letter case', async () => {
  const fixture = await start();

  await fixture.server.context.db
    .updateTable('users')
    .set({ deactivatedAt: 1 })
    .where('username', '=', 'colleague')
    .execute();

  for (const email of ['nobody@example.com', 'colleague@example.com', 'Requester@Example.com ']) {
    expect((await fixture.post('password-reset', { email, language: 'zh' })).status).toBe(204);
  }

  expect(await storedLinks(fixture)).toMatchObject([{ email: EMAIL }]);
  await fixture.mailbox.waitForMail(EMAIL, /重置/);
});

test('a link survives a mail scanner and a weak password, and then works once', async () => {
  const fixture = await start();
  const token = await mailedToken(fixture);

  for (const method of ['HEAD', 'GET']) {
    expect(
      (await fetch(`${fixture.server.url}/reset-password#token=${token}`, { method })).ok,
    ).toBe(true);
  }

  expect((await fixture.post('password-reset/check', { token })).body).toMatchObject({
    email: EMAIL,
  });
  expect((await reset(fixture, token, 'passwordpassword')).body.errors).toMatchObject([
    { field: 'password', code: 'password_common' },
  ]);

  const responses = await Promise.all([reset(fixture, token), reset(fixture, token)]);

  expect(responses.map(({ status }) => status).sort()).toEqual([204, 403]);
});

test('a link expires after an hour, and cannot be used for another purpose', async () => {
  const fixture = await start();
  const token = await mailedToken(fixture);

  fixture.server.clock.advance(3599);
  expect((await fixture.post('invitation/check', { token })).status).toBe(403);
  expect((await fixture.post('password-reset/check', { token })).status).toBe(200);

  fixture.server.clock.advance(1);
  expect((await reset(fixture, token)).body.code).toBe('link_invalid');
});

test.each([{ email: 'moved@example.com' }, { deactivatedAt: 1 }])(
  'a link is revoked when its account gets %j',
  async (values) => {
    const fixture = await start();
    const token = await mailedToken(fixture);

    await fixture.server.context.db
      .updateTable('users')
      .set(values)
      .where('email', '=', EMAIL)
      .execute();

    expect((await reset(fixture, token)).body.code).toBe('link_invalid');
  },
);

test('a password set with ü also accepts u with a combining mark, but not a plain u', async () => {
  const fixture = await start();
  const signIn = (umlaut: string) =>
    fixture.server.client().signIn(EMAIL, `gr${umlaut}ne Laterne am Hafen`);

  await reset(fixture, await mailedToken(fixture), 'gr\u00fcne Laterne am Hafen');

  expect((await signIn('u\u0308')).status).toBe(200);
  expect((await signIn('u')).status).toBe(401);
});

test('a reset clears the rate limit from failed sign-ins', async () => {
  const fixture = await start();
  const client = fixture.server.client();

  for (let guess = 0; guess < 5; guess += 1) {
    await client.signIn(EMAIL, 'a wrong guess');
  }

  expect((await client.signIn(EMAIL)).status).toBe(429);
  await reset(fixture, await mailedToken(fixture));
  expect((await client.signIn(EMAIL, GOOD_PASSWORD)).status).toBe(200);
});

test('one mailbox gets three links an hour, and one network may ask for thirty', async () => {
  const fixture = await start();
  const ask = (count: number, email: (index: number) => string) =>
    Promise.all(
      Array.from(
        { length: count },
        async (_, index) => (await fixture.post('password-reset', { email: email(index) })).status,
      ),
    );

  expect(await ask(5, () => EMAIL)).toEqual([204, 204, 204, 204, 204]);
  expect(await storedLinks(fixture)).toHaveLength(3);

  const statuses = await ask(29, (index) => `nobody${index}@example.com`);

  expect(statuses.filter((status) => status === 429)).toHaveLength(2);

  fixture.server.clock.advance(3600);
  await ask(1, () => EMAIL);

  // The hourly clean-up may already have removed the three that expired.
  expect(
    (await storedLinks(fixture)).filter(
      ({ expiresAt }) => expiresAt > fixture.server.context.now(),
    ),
  ).toHaveLength(1);
});

test.each([{ PUBLIC_URL: 'https://approvals.example.com' }, {}])(
  'behind a proxy, with %j, no request header affects a link’s origin',
  async (environment) => {
    const { server, mailbox } = await start({
      environment: { ...environment, TRUST_PROXY: '127.0.0.1' },
    });
    const headers = {
      'x-forwarded-host': 'other.example',
      'x-forwarded-proto': 'https',
      'x-forwarded-for': '203.0.113.7',
    };

    await server.client(headers).post('/api/password-reset', { email: EMAIL });

    const { link } = await mailbox.waitForMail(EMAIL);

    expect(link).toBe(
      `${environment.PUBLIC_URL ?? server.url}/reset-password#token=${tokenOf(link)}`,
    );
  },
);

test('without mail, the link comes from an admin, and replaces the one before', async () => {
  const fixture = await start({ environment: { SMTP_URL: undefined } });
  const { id } = await fixture.server.user('requester');
  const issue = () => withTransaction(fixture.server.context, (tx) => issueResetLink(tx, id));
  const [old, latest] = [await issue(), await issue()];

  expect((await fixture.post('password-reset', { email: EMAIL })).body.code).toBe(
    'mail_not_set_up',
  );
  expect(latest).toContain(`${fixture.server.url}/reset-password#`);
  expect((await reset(fixture, tokenOf(old))).status).toBe(403);
  expect((await reset(fixture, tokenOf(latest))).status).toBe(204);
});
