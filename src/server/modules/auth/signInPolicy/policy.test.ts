import { checkPasswordStrength } from '@contract/auth/passwordStrength';
import { TEST_PASSWORD } from '@tests/support/server';
import { enrol } from '@tests/support/server/authenticator';
import {
  GOOD_PASSWORD,
  onboardingFixturePerTest,
  tokenOf,
} from '@tests/support/server/onboardingFixture';

const start = onboardingFixturePerTest();
const DAY_SECONDS = 24 * 60 * 60;

async function errorFor(client, newPassword) {
  const change = { currentPassword: TEST_PASSWORD, newPassword };

  return (await client.put('/api/account/password', change)).body.errors?.[0];
}

test('a breached password is rejected in any case, though it scores well', async () => {
  const ann = await (await start()).server.signIn('requester');

  for (const password of ['countrycottages123', 'CountryCottages123', 'xoRaXiruziLe745']) {
    expect(checkPasswordStrength(password, {}).error).toBeUndefined();
    expect(await errorFor(ann, password)).toMatchObject({ code: 'password_breached' });
  }
});

test('a company’s words are rejected in any spelling, and an older script does not drop them', async () => {
  const { server, setPolicy } = await start();
  const ann = await server.signIn('requester');

  expect((await setPolicy({ forbiddenWords: ['- a -'] })).status).toBe(400);

  await setPolicy({ forbiddenWords: ['Müller & Co', '华夏'] });
  await setPolicy({ allowedDomains: ['example.com'] });

  for (const word of ['müller co', 'MULLER-CO', 'Mu11erC0', '华夏']) {
    expect(await errorFor(ann, `${GOOD_PASSWORD} ${word}`)).toMatchObject({
      field: 'newPassword',
      code: 'password_forbidden',
    });
  }

  expect(await errorFor(ann, GOOD_PASSWORD)).toBeUndefined();
});

test('an admin can let a password confirm alone', async () => {
  const { server, setPolicy } = await start();
  const ann = await server.signIn('requester');
  const confirm = () => ann.post('/api/session/confirmation', { password: TEST_PASSWORD });

  await enrol(ann, server.clock.now());
  await setPolicy({});
  expect((await confirm()).status).toBe(400);

  await setPolicy({ confirmWithSecondFactor: false });
  expect((await confirm()).status).toBe(204);
});

test('an admin ends every session but their own, and tokens last until their owner revokes them', async () => {
  const { server } = await start();
  const [admin, ...others] = await Promise.all(['admin', 'admin', 'requester'].map(server.signIn));
  const scriptOf = async (client) => {
    const { body } = await client.post('/api/account/tokens', { name: 'A', expiresInDays: 1 });

    return server.client({ authorization: `Bearer ${body.token}` });
  };
  const scripts = [await scriptOf(admin), await scriptOf(admin), await scriptOf(others[1])];
  const statuses = (clients) =>
    Promise.all(clients.map(async (client) => (await client.get('/api/session')).status));

  await admin.delete('/api/sessions');

  expect(await statuses([admin, ...others, ...scripts])).toEqual([200, 401, 401, 200, 200, 200]);
  expect((await admin.get('/api/audit')).body.items.map(({ action }) => action)).toContain(
    'session.allEnded',
  );

  await admin.delete('/api/account/tokens');

  expect(await statuses(scripts)).toEqual([401, 401, 200]);
});

test.each([
  ['2', 2 * DAY_SECONDS],
  ['0', 3600],
])('with REMEMBER_ME_DAYS=%s a remembered session lasts %i seconds', async (days, seconds) => {
  const { server } = await start({ environment: { REMEMBER_ME_DAYS: days } });
  const { body, headers } = await server.client().signIn('requester', TEST_PASSWORD, true);

  expect(body.expiresInSeconds).toBe(seconds);
  expect(headers.get('set-cookie')?.includes('Max-Age')).toBe(days !== '0');
});

test('INVITATION_DAYS sets the life of the link, and what its mail says', async () => {
  const { server, mailbox, post } = await start({ environment: { INVITATION_DAYS: '1' } });
  const invitee = { name: 'Sample', email: 'new@example.com', role: 'requester' };
  const { link } = (await (await server.signIn('admin')).post('/api/users', invitee)).body;
  const check = async () => (await post('invitation/check', { token: tokenOf(link) })).status;

  expect((await mailbox.waitForMail(invitee.email)).text).toContain('for one day');

  server.clock.advance(DAY_SECONDS - 1);
  expect(await check()).toBe(200);

  server.clock.advance(1);
  expect(await check()).toBe(403);
});
