import { SeededRandom } from '@server/modules/sampleData';
import { expectNothingLost } from '@tests/support/load/expectNothingLost';
import { Workload } from '@tests/support/load/Workload';
import { TEST_PASSWORD } from '@tests/support/server/addUser';
import { TestClient } from '@tests/support/server/TestClient';

import { expect, test } from './clusterTest';

/** How many faults the seeded part has. `npm run test:faults` runs 200. */
const { FAULTS = '6', SEED = '1' } = process.env;

test('no acknowledged write is lost or duplicated by kills, a PostgreSQL restart, or S3 and SMTP outages', async ({
  cluster,
  postgres,
  ceph,
}) => {
  test.setTimeout(480_000 + 30_000 * Number(FAULTS));

  const { servers, mailbox, environment } = cluster;
  const random = new SeededRandom(SEED);
  const workload = await Workload.prepare(cluster.url, random);

  async function expectReadiness(expected: object) {
    for (const { url } of servers) {
      const client = new TestClient(url);

      await expect.poll(async () => (await client.get('/api/ready')).body).toMatchObject(expected);
      expect((await client.get('/api/health')).status).toBe(200);
    }
  }

  /** The outage lasts until calls have failed on it and both servers have detected it. */
  async function injectOutage(part: string, begin: () => Promise<void>, end: () => Promise<void>) {
    await workload.runWithFault(async () => {
      const { retries } = workload.retrier;

      await begin();

      try {
        await expectReadiness({ status: 503, params: { [part]: 'failed' } });
        await expect.poll(() => workload.retrier.retries).toBeGreaterThan(retries + 4);
      } finally {
        await end();
      }

      await expectReadiness({ status: 'ok' });
    });
  }

  await test.step('kills, restarts and outages, in a seeded order', async () => {
    const kills = servers.map((server) => () => server.kill().then(() => server.start()));
    const stops = servers.map((server) => () => server.stop().then(() => server.start()));
    const faults = [
      ...kills,
      ...kills,
      ...stops,
      () => postgres.restart(),
      () => postgres.restart(),
      () => ceph.stopGateway().then(() => ceph.startGateway()),
    ];

    for (let count = 0; count < Number(FAULTS); count += 1) {
      // Each server is killed at least once.
      await workload.runWithFault(kills[count] ?? random.pick(faults));
    }

    expect(workload.retrier.retries).toBeGreaterThan(0);
  });

  await test.step('SMTP goes down', async () => {
    const failedTries = "select id from jobs where name = 'mail.send' and last_error is not null";

    await workload.runWithFault(() => mailbox.stop());
    await expect.poll(() => postgres.query(failedTries, environment.DATABASE_URL)).not.toEqual([]);
    await mailbox.start();
  });

  await test.step('PostgreSQL crashes and comes back', () =>
    injectOutage(
      'database',
      () => postgres.halt(),
      () => postgres.resume(),
    ));

  await test.step('S3 goes down', () =>
    injectOutage(
      'storage',
      () => ceph.stopGateway(),
      () => ceph.startGateway(),
    ));

  await expectNothingLost(workload.ledger, cluster.url, mailbox);
  await expect
    .poll(
      () => postgres.query('select name from jobs where id != name', environment.DATABASE_URL),
      { timeout: 60_000 },
    )
    .toEqual([]);

  console.log(
    `${workload.ledger.decisions.length} files, draft saves, requests and decisions each; ` +
      `${workload.retrier.retries} tries met an outage; ${mailbox.mails.length} mails`,
  );

  const log = servers.map(({ output }) => output).join();
  const { SECRET_KEY, AWS_SECRET_ACCESS_KEY, DATABASE_URL } = environment;
  const secrets = [SECRET_KEY, AWS_SECRET_ACCESS_KEY, DATABASE_URL, TEST_PASSWORD, 'Signature='];

  expect(log).toContain('"level":"error"');
  expect(secrets.filter((secret) => log.includes(secret))).toEqual([]);
});
