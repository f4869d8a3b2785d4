import { readdirSync } from 'node:fs';

import { findFreePort } from '@tests/support/findFreePort';
import { cleanUpAfterEach } from '@tests/support/jest/cleanUpAfterEach';
import { providerFixturePerTest } from '@tests/support/server/providerFixture';
import { storedKeys } from '@tests/support/server/storedBytes';
import { TestMailbox } from '@tests/support/server/TestMailbox';
import { temporaryFolder } from '@tests/support/temporaryFolder';

import { readSettings } from '../settings';
import { doctor } from './doctor';

const startWithProviders = providerFixturePerTest();
const defer = cleanUpAfterEach();

test('a sound site passes, on the command line and for an admin, and nothing is left behind', async () => {
  const mailbox = await new TestMailbox().start();

  defer(() => mailbox.stop());

  const { server, admin } = await startWithProviders({ SMTP_URL: mailbox.url });
  const { lines, isHealthy } = await doctor({ ...server.context.settings, publicUrl: server.url });

  expect(lines.filter((line) => line.startsWith('ok')).map((line) => line.split(/ +/)[1])).toEqual(
    expect.arrayContaining(['database', 'storage', 'mail', 'address', 'clock', 'providers']),
  );
  expect(isHealthy).toBe(true);
  expect((await admin.get('/api/checks')).body.items).toContainEqual(
    expect.objectContaining({ name: 'providers', status: 'ok' }),
  );
  expect((await admin.get('/api/checks?language=zh')).body.items).toContainEqual({
    name: 'mail',
    status: 'ok',
    message: '可以登录 SMTP 服务器。',
  });
  expect([await storedKeys(server), mailbox.mails]).toEqual([[], []]);
});

test('each thing that is wrong gets a line that names its setting, and no secret', async () => {
  await using folder = await temporaryFolder();
  const nowhere = `127.0.0.1:${await findFreePort()}`;
  const { lines, isHealthy } = await doctor(
    readSettings({
      DATA_DIR: folder.path,
      DATABASE_URL: `postgres://ann:hunter2@${nowhere}/countersign`,
      SMTP_URL: `smtp://ann:hunter2@${nowhere}`,
      S3_BUCKET: 'files',
      S3_ENDPOINT: `http://${nowhere}`,
      AWS_ACCESS_KEY_ID: 'ann',
      AWS_SECRET_ACCESS_KEY: 'hunter2',
      STRAPI_URL: `http://${nowhere}`,
      PUBLIC_URL: `http://${nowhere}`,
      MAX_UPLOAD_BYTES: '1',
    }),
  );

  expect(lines.join('\n')).toMatch(
    /failed +database .*DATABASE_URL.*\nfailed +storage .*S3_ENDPOINT.*\nfailed +mail .*SMTP_URL.*\nwarning +address .*PUBLIC_URL[^]*failed +strapi .*STRAPI_URL/,
  );
  expect(lines.join()).not.toContain('hunter2');
  expect(isHealthy).toBe(false);
  expect(readdirSync(folder.path)).not.toContain('countersign.db');
});

test('a wrong client secret, and a clock that is off, are found', async () => {
  const { server, admin, change, oauth } = await startWithProviders();

  await change(oauth, { clientSecret: 'wrong' });
  server.context.settings.publicUrl = server.url;
  server.clock.advance(300);

  expect(
    (await admin.get('/api/checks')).body.items.filter(({ status }) => status === 'failed'),
  ).toMatchObject([
    { name: 'clock' },
    { name: 'providers', message: expect.stringContaining('Sample OAuth refuses') },
  ]);
});
