import { createHash, randomBytes } from 'node:crypto';

import { attach, fillOrder, heading, signIn, submitOrder } from '@tests/e2e/support/actions';
import { eventually } from '@tests/support/eventually';
import { MIB } from '@tests/support/load/flood';

import { expect, test } from './clusterTest';

test('a browser recovers when its server dies, during an upload and on a live page', async ({
  cluster,
  page,
  context,
}) => {
  const content = randomBytes(12 * MIB);
  const devTools = await context.newCDPSession(page);
  const errors: Error[] = [];

  const limitUploads = (uploadThroughput: number) =>
    devTools.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    });

  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`${cluster.url}/requests/new`);
  await signIn(page, 'requester');
  await fillOrder(page, 'Survey drone', '420', 'Typed before the crash');

  await limitUploads(MIB / 2);
  await attach(page, 'survey.bin', content);

  const uploader = await eventually('a piece on its way', () =>
    cluster.findServerOf('PATCH', '/api/uploads/:id'),
  );

  await uploader.kill();
  await limitUploads(-1);
  await submitOrder(page);

  await expect(heading(page, 'Survey drone')).toBeVisible({ timeout: 60_000 });
  await expect(page.getByText('Typed before the crash')).toBeVisible();

  await uploader.start();

  const streamer = await eventually('the stream', () => cluster.findServerOf('GET', '/api/events'));
  const survivor = cluster.servers.find((server) => server !== streamer) ?? streamer;
  const approver = await survivor.signIn('approver');
  const { items } = await (await page.request.get(`${cluster.url}/api/requests`)).json();

  expect(items).toHaveLength(1);
  await streamer.kill();

  const { body } = await approver.post(`/api/requests/${items[0].id}/decisions`, {
    decision: 'approve',
    version: items[0].version,
    comment: 'Decided while your server was down',
  });

  await expect(page.getByText('Decided while your server was down')).toBeVisible();
  expect(body).toMatchObject({
    files: [{ name: 'survey.bin', sha256: createHash('sha256').update(content).digest('hex') }],
  });
  expect(errors).toEqual([]);
});
