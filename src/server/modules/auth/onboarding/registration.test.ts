import { listenToEvents } from '@tests/support/server/listenToEvents';
import {
  type OnboardingFixture,
  onboardingFixturePerTest,
  GOOD_PASSWORD,
  tokenOf,
} from '@tests/support/server/onboardingFixture';

const start = onboardingFixturePerTest();
const EMAIL = 'ann@example.com';

async function open(allowedDomains: string[] = []) {
  const fixture = await start();

  await fixture.setPolicy({ isRegistrationOpen: true, allowedDomains });

  return fixture;
}

async function mailedToken({ post, mailbox }: OnboardingFixture, extra = {}) {
  await post('registration', { email: EMAIL, ...extra });

  return tokenOf((await mailbox.waitForMail(EMAIL)).link);
}

function complete({ post }: OnboardingFixture, token: string, extra = {}) {
  return post('registration/completion', { token, name: 'Ann', password: GOOD_PASSWORD, ...extra });
}

test('registration is closed by default, and cannot be opened without mail', async () => {
  const { post, setPolicy } = await start({ environment: { SMTP_URL: undefined } });

  expect((await setPolicy({ isRegistrationOpen: true })).body.code).toBe('mail_not_set_up');
  expect((await post('registration', { email: EMAIL })).body.code).toBe('registration_closed');
});

test('only the email’s recipient can create the account, as a requester, and only once', async () => {
  const fixture = await open();
  const { server } = fixture;
  const strangers = await mailedToken(fixture, { password: 'planted by a stranger first' });
  const own = await mailedToken(fixture);

  await expect(server.user(EMAIL)).rejects.toThrow('no user');
  expect((await complete(fixture, own, { password: 'passwordpassword' })).status).toBe(400);
  expect((await complete(fixture, own, { role: 'admin', email: 'other@example.com' })).status).toBe(
    204,
  );
  expect((await complete(fixture, strangers)).body.code).toBe('link_invalid');

  expect(await server.user(EMAIL)).toMatchObject({ name: 'Ann', role: 'requester' });
  expect((await server.client().signIn(EMAIL, 'planted by a stranger first')).status).toBe(401);
  expect((await server.client().signIn(EMAIL, GOOD_PASSWORD)).status).toBe(200);
});

test('a known address gets the same response, and an email with no token', async () => {
  const { post, mailbox } = await open();

  expect((await post('registration', { email: 'Admin@example.com' })).status).toBe(204);
  expect((await mailbox.waitForMail('admin@example.com', /already/)).link).toMatch(
    /\/forgot-password$/,
  );
});

test.each([
  ['ann@notexample.com', 'domain_not_allowed'],
  ['ann@example.com.other.example', 'domain_not_allowed'],
  ['ann@sub.example.com', 'domain_not_allowed'],
  ['ann＠other.example,x@example.com', 'invalid_email'],
  ['x,ann@example.com', 'invalid_email'],
])('limited to example.com, %s is rejected', async (email, code) => {
  const { post } = await open([' @Example.COM']);

  expect((await post('registration', { email })).body.errors).toMatchObject([{ code }]);
  expect((await post('registration', { email: EMAIL })).status).toBe(204);
});

test('closing registration invalidates the links already sent', async () => {
  const fixture = await open();
  const token = await mailedToken(fixture);

  await fixture.setPolicy({ isRegistrationOpen: false });

  expect((await complete(fixture, token)).body.code).toBe('registration_closed');
});

test('the policy is for admins, is checked, and is audited', async () => {
  const { server, setPolicy } = await open(['example.com', 'EXAMPLE.com']);
  const admin = await server.signIn('admin');

  expect((await (await server.signIn('approver')).get('/api/sign-in-policy')).status).toBe(403);
  expect((await setPolicy({ allowedDomains: ['https://example.com'] })).body.errors).toMatchObject([
    { field: 'allowedDomains.0', code: 'invalid_domain' },
  ]);
  expect((await admin.get('/api/audit?action=signInPolicy.changed')).body).toMatchObject({
    items: [{ details: { isRegistrationOpen: true, allowedDomains: 'example.com' } }],
  });
});

test('an open user list gets a live event when someone registers', async () => {
  const fixture = await open();
  const token = await mailedToken(fixture);
  const stream = await listenToEvents(fixture.server.url, await fixture.server.signIn('admin'));

  await complete(fixture, token);
  await stream.waitFor({ type: 'users' });

  expect(stream.events.filter(({ type }) => type !== 'audit')).toEqual([
    { type: 'connected' },
    { type: 'users' },
  ]);
});
