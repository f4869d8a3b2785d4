import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { Agent, request as httpRequest } from 'node:http';
import path from 'node:path';
import { promisify } from 'node:util';

import { eventually } from '@tests/support/eventually';
import { findFreePort } from '@tests/support/findFreePort';
import { BUILT_SERVER } from '@tests/support/server/ServerProcess';
import type { TestClient } from '@tests/support/server/TestClient';

import { expect, test } from '../support/test';

const ORDER = JSON.stringify({ type: 'purchase-order', title: 'In flight', amount: '1' });

/** Resolves once the server has the request's headers and is waiting for its body. */
async function beginFiling(url: string, { cookieHeader: cookie }: TestClient) {
  const call = httpRequest(`${url}/api/requests`, {
    method: 'POST',
    agent: new Agent({ keepAlive: true }),
    headers: { cookie, 'content-type': 'application/json', expect: '100-continue' },
  });

  await once(call, 'continue');

  return call;
}

test.describe('with a long grace period', () => {
  // Longer than the test timeout, so that a shutdown that waits it out fails the test.
  test.use({ settings: { STOP_DELAY_SECONDS: '2', STOP_GRACE_SECONDS: '600', METRICS_PORT: '0' } });

  test('SIGTERM turns readiness off, ends streams, and lets a call finish', async ({ server }) => {
    const requester = await server.signIn('requester');
    const headers = { cookie: requester.cookieHeader };
    const stream = await fetch(`${server.url}/api/events`, { headers });
    const call = await beginFiling(server.url, requester);

    const exitCode = server.stop();

    await eventually('a 503', async () => (await requester.get('/api/ready')).status === 503);
    expect((await requester.get('/api/requests')).status).toBe(200);

    // This would reject if the stream had been cut instead of ended cleanly.
    expect(await stream.text()).toContain('connected');

    const [response] = await once(call.end(ORDER), 'response');

    expect(response.resume().statusCode).toBe(201);
    expect(await exitCode).toBe(0);

    await server.start();
    expect((await requester.get('/api/requests')).body).toMatchObject({ total: 1 });
  });
});

test.describe('with a short grace period', () => {
  test.use({ settings: { STOP_GRACE_SECONDS: '1' } });

  test('a stalled client cannot block shutdown', async ({ server }) => {
    const call = await beginFiling(server.url, await server.signIn('requester'));
    const cut = once(call, 'error');

    expect(await server.stop()).toBe(0);
    expect(await cut).toMatchObject([{ code: 'ECONNRESET' }]);
  });
});

test('a failed start exits with a one-sentence error', async ({ server, dataDir }) => {
  const { port } = new URL(server.url);
  const file = path.join(dataDir, 'a-file');
  const closedDatabase = `postgres://app:hunter2@127.0.0.1:${await findFreePort()}/app`;

  function startWith(settings: Record<string, string>) {
    return promisify(execFile)(process.execPath, [BUILT_SERVER], {
      cwd: dataDir,
      env: { PORT: '0', ...settings },
      timeout: 30_000,
      killSignal: 'SIGKILL',
    });
  }

  await writeFile(file, '');

  for (const [settings, sentence] of [
    [{ PORT: port }, /^Port \d+ is taken; .* set PORT to another\.\n$/],
    [{ METRICS_PORT: port }, /^Port \d+ is taken; .* set METRICS_PORT to another\.\n$/],
    [{ DATA_DIR: path.join(file, 'data') }, /^DATA_DIR .* cannot be used.*\.\n$/],
    [{ DATABASE_URL: closedDatabase }, /^The database [\d.:]+\/app .* cannot be reached.*\.\n$/],
  ] as const) {
    await expect(startWith(settings)).rejects.toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(sentence),
    });
  }
});
