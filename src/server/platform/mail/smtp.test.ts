import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

import { eventually } from '@tests/support/eventually';
import { cleanUpAfterEach } from '@tests/support/jest/cleanUpAfterEach';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { TestMailbox } from '@tests/support/server/TestMailbox';
import { makeCertificate } from '@tests/support/services/certificate';
import { temporaryFolder } from '@tests/support/temporaryFolder';

import { classifySmtpError } from './classifySmtpError';

const start = serverPerTest();
const defer = cleanUpAfterEach();

const reply = (responseCode, message) => Object.assign(new Error(message), { responseCode });

async function setUp(smtpOptions, environmentFor = (url) => ({ SMTP_URL: url })) {
  const mailbox = await new TestMailbox().start(smtpOptions);

  defer(() => mailbox.stop());

  const server = await start({
    environment: { LOG_LEVEL: 'error', ...environmentFor(mailbox.url) },
  });
  const admin = await server.signIn('admin');

  return {
    server,
    mailbox,
    admin,
    queue: (count) =>
      Promise.all(Array.from({ length: count }, () => admin.post('/api/mail/test', {}))),
    outage: () => eventually('an outage', async () => (await admin.get('/api/mail')).body.outage),
    // Periodic jobs are due at once after a retry, so one that has run shows a whole round of polling.
    async poll() {
      await admin.post('/api/jobs/jobs.cleanUp/retry', {});
      await eventually(
        'a round of polling',
        async () =>
          (
            await server.context.db
              .selectFrom('jobs')
              .select('dueAt')
              .where('id', '=', 'jobs.cleanUp')
              .executeTakeFirst()
          ).dueAt > server.clock.now(),
      );
    },
  };
}

test.each([
  ['RCPT TO', '553 5.7.1 <a@example.com>: Sender address rejected: not owned by user', 'outage'],
  ['RCPT TO', '554 5.7.1 <b@example.com>: Relay access denied', 'outage'],
  [
    'DATA',
    '554 5.2.252 SendAsDenied; a@example.com not allowed to send as b@example.com',
    'outage',
  ],
  ['DATA', '550 5.4.5 Daily user sending limit exceeded.', 'outage'],
  ['AUTH PLAIN', '535 5.7.8 Username and Password not accepted', 'outage'],
  [
    'RCPT TO',
    '550 5.1.1 <sender@example.com>: Recipient address rejected: User unknown',
    'permanent',
  ],
  ['RCPT TO', '552 5.2.2 Mailbox over quota', 'permanent'],
  ['DATA', '552 5.3.4 Message too big', 'permanent'],
  ['RCPT TO', '450 4.2.0 Greylisted', 'temporary'],
])('%s, %s is %s', (command, response, kind) => {
  expect(classifySmtpError({ command, response, responseCode: parseInt(response) })).toBe(kind);
});

test('a sender that is refused late makes all mail wait, with the reason, until all is retried', async () => {
  let isRefusing = true;
  const onRcptTo = (_address, _session, done) =>
    done(isRefusing ? reply(553, '5.7.1 Sender address rejected') : undefined);
  const { admin, mailbox, queue, outage } = await setUp({ onRcptTo });

  await queue(5);
  expect((await outage()).reason).toContain('Sender address rejected');
  expect((await admin.get('/api/mail')).body.items).toMatchObject(
    Array(5).fill({ status: 'waiting' }),
  );

  isRefusing = false;
  await eventually('all five', async () => {
    await admin.post('/api/mail/retry', {});

    return mailbox.mails.length >= 5;
  });
  expect((await admin.get('/api/mail')).body.outage).toBeNull();
});

test('a wrong password is tried once in each round, not once for each mail', async () => {
  let attempts = 0;
  const onAuth = (_auth, _session, done) => done(reply(535, `Wrong password ${++attempts}`));
  const { server, queue, outage, poll } = await setUp(
    { disabledCommands: ['STARTTLS'], allowInsecureAuth: true, onAuth },
    (url) => ({ SMTP_URL: url.replace('//', '//ann:wrong@') }),
  );

  await queue(30);
  await outage();
  await poll();

  const inFirstRound = attempts;

  server.clock.advance(6);
  await eventually('one more attempt', () => attempts > inFirstRound);
  await poll();

  expect(inFirstRound).toBeLessThanOrEqual(4);
  expect(attempts).toBe(inFirstRound + 1);
});

test('mail keeps to its pace, and greets with the site’s host', async () => {
  let greeting;
  const onMailFrom = (_from, session, done) => ((greeting = session.hostNameAppearsAs), done());
  const { server, mailbox, queue, poll } = await setUp({ onMailFrom }, (SMTP_URL) => ({
    SMTP_URL,
    MAIL_PER_MINUTE: '30',
    PUBLIC_URL: 'http://approvals.example.com',
  }));

  await queue(5);

  for (const count of [1, 2]) {
    await mailbox.waitForMail('admin@example.com');
    await poll();
    expect(mailbox.mails).toHaveLength(count);
    server.clock.advance(2);
  }

  expect(greeting).toBe('approvals.example.com');
});

describe.each([
  ['STARTTLS', 'smtp'],
  ['implicit TLS', 'smtps'],
])('over %s', (_name, scheme) => {
  async function setUpTls(isTrusted) {
    await using folder = await temporaryFolder();
    const { key, cert } = makeCertificate(folder.path);
    const onMailFrom = (_from, { secure }, done) =>
      done(secure ? undefined : reply(530, 'Use TLS'));

    return await setUp(
      { key, cert, onMailFrom, secure: scheme === 'smtps', disabledCommands: ['AUTH'] },
      (url) => ({
        SMTP_URL:
          url.replace('smtp', scheme) + (isTrusted ? `?tls.ca=${encodeURIComponent(cert)}` : ''),
      }),
    );
  }

  test('mail is sent to a server whose certificate is trusted', async () => {
    const { mailbox, queue } = await setUpTls(true);

    await queue(1);
    expect(await mailbox.waitForMail('admin@example.com')).toBeDefined();
  });

  test('it waits if the certificate is not', async () => {
    const { mailbox, queue, outage } = await setUpTls(false);

    await queue(1);
    expect((await outage()).reason).toMatch(/self.signed/);
    expect(mailbox.mails).toEqual([]);
  });
});

test.each([
  [
    'Google',
    { SMTP_OAUTH_REFRESH_TOKEN: 'first' },
    [{ grant_type: 'refresh_token', refresh_token: 'first' }, { refresh_token: 'rotated' }],
  ],
  [
    'Microsoft',
    {},
    Array(2).fill({
      grant_type: 'client_credentials',
      scope: 'https://outlook.office365.com/.default',
    }),
  ],
])(
  'XOAUTH2 signs in as %s documents it, and renews its token',
  async (_name, settings, expectedGrants) => {
    const grants = [];
    const signIns = [];
    const issuer = createServer(async (request, response) => {
      grants.push(Object.fromEntries(new URLSearchParams(await text(request))));
      response.end(
        JSON.stringify({
          access_token: `token-${grants.length}`,
          expires_in: 600,
          refresh_token: 'rotated',
        }),
      );
    });

    await once(issuer.listen(0, '127.0.0.1'), 'listening');
    defer(() => issuer.close().closeAllConnections());

    const onAuth = ({ username, accessToken }, _session, done) =>
      done(null, { user: signIns.push(`${username} ${accessToken}`) });
    const { server, mailbox, queue } = await setUp(
      { disabledCommands: ['STARTTLS'], allowInsecureAuth: true, authMethods: ['XOAUTH2'], onAuth },
      (url) => ({
        SMTP_URL: url.replace('//', '//mail%40example.com@'),
        SMTP_OAUTH_TOKEN_URL: `http://127.0.0.1:${issuer.address().port}/token`,
        SMTP_OAUTH_CLIENT_ID: 'id',
        SMTP_OAUTH_CLIENT_SECRET: 'secret',
        ...settings,
      }),
    );

    for (const seconds of [0, 0, 600]) {
      server.clock.advance(seconds);
      await queue(1);
      await mailbox.waitForMail('admin@example.com');
    }

    expect(signIns).toEqual([1, 1, 2].map((count) => `mail@example.com token-${count}`));
    expect(grants).toMatchObject(expectedGrants);
  },
);
