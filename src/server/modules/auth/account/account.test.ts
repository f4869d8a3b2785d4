import { TEST_PASSWORD, TestMailbox } from '@tests/support/server';
import { serverPerTest } from '@tests/support/server/serverPerTest';

const start = serverPerTest();

test('keeps the language that a user chooses, for that user only, and rejects an unknown one', async () => {
  const server = await start();
  const requester = await server.signIn('requester');

  expect((await requester.patch('/api/account', { language: 'zh' })).body).toMatchObject({
    username: 'requester',
    language: 'zh',
  });
  expect((await requester.patch('/api/account', { language: 'tlh' })).status).toBe(400);

  expect((await server.user('requester')).language).toBe('zh');
  expect((await server.user('colleague')).language).toBeNull();
});

test('without mail, an address cannot be changed', async () => {
  const requester = await (await start()).signIn('requester');

  expect((await requester.post('/api/account/email', { email: 'new@example.com' })).body.code).toBe(
    'mail_not_set_up',
  );
});

describe('with mail', () => {
  let mailbox: TestMailbox;

  beforeEach(async () => {
    mailbox = await new TestMailbox().start();
  });
  afterEach(() => mailbox.stop());

  async function signedIn() {
    const server = await start({ environment: { SMTP_URL: mailbox.url } });
    const owner = await server.signIn('requester');

    async function askForAddress(email: string) {
      await owner.post('/api/account/email', { email });

      const token = (await mailbox.waitForMail(email)).link.split('#token=')[1];

      return () => server.client().post('/api/account/email/confirmation', { token });
    }

    return { server, owner, askForAddress };
  }

  test('changing the password needs the old one, ends other sessions and sends an email', async () => {
    const { server, owner } = await signedIn();
    const other = await server.signIn('requester');
    const newPassword = 'plum ferry under nine moons';
    const change = (values: object) =>
      owner.put('/api/account/password', {
        currentPassword: TEST_PASSWORD,
        newPassword,
        ...values,
      });

    expect((await change({ currentPassword: undefined })).body.code).toBe('wrong_password');
    expect((await change({ newPassword: 'passwordpassword' })).body.errors).toMatchObject([
      { field: 'newPassword' },
    ]);
    expect((await change({})).status).toBe(204);

    expect((await owner.get('/api/session')).status).toBe(200);
    expect((await other.get('/api/session')).status).toBe(401);
    expect((await other.signIn('requester')).status).toBe(401);
    expect((await other.signIn('requester', newPassword)).status).toBe(200);
    await mailbox.waitForMail('requester@example.com', /password was changed/);
  });

  test('an address changes when its single-use link is opened, and the old address is notified', async () => {
    const { server, askForAddress } = await signedIn();
    const follow = await askForAddress('new@example.com');

    expect((await server.user('requester')).email).toBe('requester@example.com');
    expect((await follow()).status).toBe(200);
    expect((await follow()).body.code).toBe('link_invalid');
    expect((await server.user('requester')).email).toBe('new@example.com');
    expect((await mailbox.waitForMail('requester@example.com')).text).toContain('new@example.com');
  });

  test("another account's address is rejected", async () => {
    const follow = await (await signedIn()).askForAddress('colleague@example.com');

    expect((await follow()).body.code).toBe('address_taken');
  });
});
