import { eventually } from '@tests/support/eventually';
import { cleanUpAfterEach } from '@tests/support/jest/cleanUpAfterEach';
import { serverPerTest } from '@tests/support/server/serverPerTest';

import { withTransaction } from '../transaction';
import { CLAIM_MS, claimJob, completeJob, failJob } from './claims';
import { type Job, JobError } from './Job';
import { enqueue, type NewJob } from './queue';
import { JobWorker } from './worker';

const start = serverPerTest();
const defer = cleanUpAfterEach();
const silentLog = { warn: () => undefined, error: () => undefined };

/** The server's own worker does not know this job, so it leaves it alone. */
async function setUp(declared: Partial<Job> = {}) {
  const server = await start();
  const job: Job = { name: 'sample', run: async () => undefined, ...declared };
  const context = { ...server.context, modules: [{ jobs: [job] }] };

  return {
    server,
    context,
    job,
    add: (...jobs: NewJob[]) => withTransaction(context, (tx) => enqueue(tx, job, jobs)),
    claim: () => claimJob(context, [job]).then((claim) => claim?.row),
    rows: () => context.db.selectFrom('jobs').selectAll().where('name', '=', job.name).execute(),
    async startWorker() {
      const worker = new JobWorker(context, silentLog);

      await worker.start();
      defer(() => worker.stop());

      return worker;
    },
  };
}

test('a job exists only if its transaction commits', async () => {
  const { context, job, rows } = await setUp();

  const rolledBack = withTransaction(context, async (tx) => {
    await enqueue(tx, job, [{}]);
    throw new Error('No.');
  });

  await expect(rolledBack).rejects.toThrow('No.');
  expect(await rows()).toEqual([]);
});

test('a job waits for its time', async () => {
  const { server, add, claim } = await setUp();

  await add({ id: 'later', runAt: server.clock.now() + 60_000 });
  server.clock.advance(59);
  expect(await claim()).toBeUndefined();

  server.clock.advance(1);
  expect(await claim()).toMatchObject({ id: 'later' });
});

test('two workers run each job once between them', async () => {
  const seen: string[] = [];
  const { add, rows, startWorker } = await setUp({
    concurrency: 3,
    run: async (_context, { id }) => void seen.push(id),
  });
  const ids = Array.from({ length: 40 }, (_, index) => `job-${index}`);

  await add(...ids.map((id) => ({ id })));
  await Promise.all([startWorker(), startWorker()]);
  await eventually('an empty queue', async () => (await rows()).length === 0);

  expect(seen.toSorted()).toEqual(ids.toSorted());
});

test('the claim of a killed worker expires, and its late result changes nothing', async () => {
  const { server, context, job, add, claim, rows } = await setUp();

  await add({});

  const abandoned = await claim();

  expect(await claim()).toBeUndefined();
  server.clock.advance(CLAIM_MS / 1000);

  const second = await claim();

  await failJob(context, job, abandoned, new JobError('Late.', 'permanent'));
  expect(await rows()).toMatchObject([{ attempts: 2, lastError: null }]);

  await completeJob(context, job, second);
  expect(await rows()).toEqual([]);
});

test('retries back off, up to ten minutes', async () => {
  const { server, context, job, add, claim, rows } = await setUp();
  const delays: number[] = [];

  await add({});

  while (delays.length < 9) {
    await failJob(context, job, await claim(), new JobError('Not yet.'));
    delays.push(((await rows())[0].dueAt - server.clock.now()) / 1000);
    server.clock.advance(delays.at(-1));
  }

  expect(delays).toEqual([5, 10, 20, 40, 80, 160, 320, 600, 600]);
});

test('a job that a shutdown interrupts can be claimed at once after the next start', async () => {
  const { add, claim, rows, startWorker } = await setUp({
    run: (_context, _job, signal) =>
      new Promise((_resolve, reject) => signal.addEventListener('abort', reject)),
  });

  await add({});

  const worker = await startWorker();

  await eventually('the claim', async () => (await rows())[0].attempts === 1);
  await worker.stop();

  expect(await claim()).toMatchObject({ lastError: null });
});

test('an admin sees a permanent failure, and can run the job again', async () => {
  const run = jest.fn().mockRejectedValueOnce(new Error('The printer is on fire.'));
  const { server, add, startWorker } = await setUp({
    maxAttempts: 1,
    run: async () => run(),
  });
  const admin = await server.signIn('admin');
  const listed = async () => (await admin.get('/api/jobs')).body.items;

  await add({ id: 'one', payload: { secret: 'hunter2' } });
  await startWorker();
  await eventually('the failure', async () => (await listed())[0].status === 'failed');
  expect(await listed()).toMatchObject([{ name: 'sample', lastError: 'The printer is on fire.' }]);
  expect(JSON.stringify(await listed())).not.toContain('hunter2');

  expect((await admin.post('/api/jobs/one/retry', {})).status).toBe(204);
  await eventually('the retry', async () => (await listed()).length === 0);
  expect(run).toHaveBeenCalledTimes(2);
  expect((await admin.post('/api/jobs/one/retry', {})).status).toBe(404);
});
