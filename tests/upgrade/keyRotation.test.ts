import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

import { jest } from '@jest/globals';

import { takeBackup } from '@server/app/backup/takeBackup';
import { SecretBox } from '@server/platform/crypto/SecretBox';
import { findFreePort } from '@tests/support/findFreePort';
import { cleanUpAfterEach } from '@tests/support/jest/cleanUpAfterEach';
import { startTestServer } from '@tests/support/server';
import { codeAt, enrol } from '@tests/support/server/authenticator';
import { backupFixturePerTest } from '@tests/support/server/backupFixture';
import { onboardingFixturePerTest } from '@tests/support/server/onboardingFixture';
import { onSqlite } from '@tests/support/server/onDatabase';

import { fillSite } from './fillSite';

const newFixture = backupFixturePerTest();
const startWithMail = onboardingFixturePerTest();
const defer = cleanUpAfterEach();
const [FIRST, SECOND, THIRD] = ['first', 'second', 'third'].map((name) => name.padEnd(32, '-'));

/** Their rows go within days, and until then the stored former keys open them. */
const SHORT_LIVED = ['jobs', 'idempotencyKeys', 'providerFlows'];

async function newSite() {
  const fixture = await newFixture();
  const { environment } = await fixture.site('rotated');

  /** Starts the server with these settings, and stops it again. */
  async function run(settings, use = async (server) => server) {
    const server = await startTestServer({
      environment: { ...environment, LOG_LEVEL: 'silent', ...settings },
    });

    return use(server).finally(server.close);
  }

  return { ...fixture, run };
}

async function signInWithCode(server, key) {
  const client = server.client();
  const code = codeAt(key, server.clock.now() + 30_000);

  await client.signIn('colleague');

  return (await client.post('/api/session/second-factor', { code })).status;
}

test('after two rotations and a restore, the newest key alone opens everything, and the first nothing that lasts', async () => {
  const { run, site, folder } = await newSite();
  const seal = jest.spyOn(SecretBox.prototype, 'seal');
  // Nothing listens there, so the mail stays in the queue.
  const SMTP_URL = `smtp://127.0.0.1:${await findFreePort()}`;

  defer(async () => seal.mockRestore());

  const contents = await run({ SECRET_KEY: FIRST, SMTP_URL }, fillSite);
  const sealedAtFirst = seal.mock.results.map(({ value }) => value);

  await run({ SECRET_KEY: SECOND, PREVIOUS_SECRET_KEY: FIRST });
  await run({ SECRET_KEY: SECOND, PREVIOUS_SECRET_KEY: FIRST });
  await run({ SECRET_KEY: THIRD, PREVIOUS_SECRET_KEY: SECOND }, ({ context }) =>
    takeBackup(context.settings, folder),
  );

  const unchanged = [];

  for (const file of await readdir(join(folder, 'tables'))) {
    const rows = await readFile(join(folder, 'tables', file), 'utf8');

    expect(rows).not.toContain(FIRST);

    if (sealedAtFirst.some((value) => rows.includes(value))) {
      unchanged.push(file.replace('.ndjson', ''));
    }
  }

  // A table that shows up here belongs under `sealedColumns` in its module.
  expect(unchanged.filter((table) => !SHORT_LIVED.includes(table))).toEqual([]);
  expect(unchanged).toContain('jobs');

  const restored = await site('restored', { SECRET_KEY: THIRD });

  await restored.run('restore', folder);

  const { server, mailbox } = await startWithMail({
    environment: restored.environment,
    now: () => contents.madeAt + 600_000,
  });
  const requester = server.client({ cookie: contents.requesterCookie });

  expect(await signInWithCode(server, contents.authenticatorKey)).toBe(200);
  expect((await requester.fileRequest()).status).toBe(201);

  for (const recipient of contents.recipients) {
    await mailbox.waitForMail(recipient);
  }
});

const enrolColleague = async (server) =>
  enrol(await server.signIn('colleague'), server.clock.now());

test('a wrong previous key stops the start, and changes nothing', async () => {
  const { run } = await newSite();
  const { key } = await run({ SECRET_KEY: FIRST }, enrolColleague);

  await expect(run({ SECRET_KEY: SECOND, PREVIOUS_SECRET_KEY: THIRD })).rejects.toThrow(
    'PREVIOUS_SECRET_KEY',
  );
  expect(await run({ SECRET_KEY: FIRST }, (server) => signInWithCode(server, key))).toBe(200);
});

onSqlite('a start with the new key alone can be made good afterwards', async () => {
  const { run } = await newSite();
  const { key } = await run({ SECRET_KEY: FIRST }, enrolColleague);
  const signIn = (server) => signInWithCode(server, key);

  expect(await run({ SECRET_KEY: SECOND }, signIn)).toBe(409);
  await expect(run({ SECRET_KEY: SECOND, PREVIOUS_SECRET_KEY: THIRD })).rejects.toThrow();
  expect(await run({ SECRET_KEY: SECOND, PREVIOUS_SECRET_KEY: FIRST }, signIn)).toBe(200);
});
