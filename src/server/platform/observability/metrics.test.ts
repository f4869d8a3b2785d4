import { randomUUID } from 'node:crypto';

import { eventually } from '@tests/support/eventually';
import { listenToEvents } from '@tests/support/server/listenToEvents';
import { serverPerTest } from '@tests/support/server/serverPerTest';
import { TestMailbox } from '@tests/support/server/TestMailbox';

const start = serverPerTest();
const environment = { METRICS_PORT: '0', LOG_LEVEL: 'error' };

async function scrape({ metricsUrl = '' }: { metricsUrl?: string }) {
  return (await (await fetch(metricsUrl)).text()).split('\n');
}

test('metrics are off unless asked for, and never on the console’s port', async () => {
  const server = await start({ environment });

  expect((await start()).metricsUrl).toBeUndefined();
  expect(server.metricsUrl).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/metrics$/);

  for (const path of ['/metrics', '/api/metrics']) {
    expect((await server.client().get(path)).bytes.toString()).not.toContain('process_cpu');
  }

  expect((await scrape(server)).join()).toContain('process_cpu');
});

test('calls are counted by route, so that callers cannot create new series', async () => {
  const server = await start({ environment });
  const requester = await server.signIn('requester');

  for (const method of ['PUT', 'PATCH', 'DELETE']) {
    await requester.get(`/api/requests/${randomUUID()}`);
    await requester.get(`/${randomUUID()}?q=${randomUUID()}`);
    await requester.send(`/api/${randomUUID()}`, { method });
  }

  await server.client().get('/api/files');

  const counts = (await scrape(server)).flatMap(
    (line) => /^countersign_http_request_duration_seconds_count(.*)/.exec(line)?.[1] ?? [],
  );

  expect(counts.toSorted()).toEqual([
    '{method="GET",route="/",status="200"} 3',
    '{method="GET",route="/api/files",status="401"} 1',
    '{method="GET",route="/api/requests/:id",status="404"} 3',
    '{method="POST",route="/api/session",status="200"} 1',
    '{method="any",route="none",status="404"} 3',
  ]);
});

test('a stream counts as in flight until its client disconnects', async () => {
  const server = await start({ environment });
  const requester = await server.signIn('requester');
  const streams = 'countersign_http_requests_in_flight{method="GET",route="/api/events"}';

  await listenToEvents(server.url, requester);

  const second = await fetch(`${server.url}/api/events`, {
    headers: { cookie: requester.cookieHeader },
  });

  expect(await scrape(server)).toContain(`${streams} 2`);

  await second.body?.cancel();
  await eventually('one stream', async () => (await scrape(server)).includes(`${streams} 1`));
});

test('waiting mail is counted, and the other metrics survive a database failure', async () => {
  const mailbox = await new TestMailbox().start();

  await mailbox.stop();

  const server = await start({ environment: { ...environment, SMTP_URL: mailbox.url } });

  await (await server.signIn('admin')).post('/api/mail/test', {});

  expect(await scrape(server)).toEqual(
    expect.arrayContaining([
      'countersign_outbox_mails{state="waiting"} 1',
      'countersign_outbox_mails{state="failed"} 0',
      'countersign_ready{part="database"} 1',
    ]),
  );

  await server.context.db.schema.dropTable('siteValues').execute();

  expect(await scrape(server)).toContain('countersign_ready{part="database"} 0');
});
