import { createHash } from 'node:crypto';

import type { StoredFile } from '@contract/files/files';
import { test as oneMachineTest } from '@tests/e2e/support/test';
import { flood, floodWithFile, MIB } from '@tests/support/load/flood';

import { expect, test } from './clusterTest';

const LIMIT_BYTES = 5 * 1024 * MIB;

function checksumOfFlood(bytes: number) {
  const [hash, filler] = [createHash('sha256'), Buffer.alloc(MIB, 'x')];

  for (let count = 0; count < bytes / MIB; count += 1) {
    hash.update(filler);
  }

  return hash.digest('hex');
}

test('through nginx, a file larger than a server’s memory reaches S3, and a terabyte file is rejected', async ({
  cluster,
}) => {
  const requester = await cluster.servers[0].signIn('requester');
  const cookie = requester.cookieHeader;
  const size = 520 * MIB;

  const rejection = await flood(`${cluster.url}/api/upload/file`, {
    headers: {
      cookie,
      'content-type': 'multipart/form-data; boundary=edge',
      'content-length': String(1024 * 1024 * MIB),
    },
    bytes: MIB,
  });

  expect(rejection.body).toMatchObject({ code: 'too_large', params: { maxBytes: LIMIT_BYTES } });

  const { body } = await floodWithFile<StoredFile>(cluster.url, cookie, size);

  expect(body).toMatchObject({ size, sha256: checksumOfFlood(size) });
  expect((await requester.get('/api/files')).body).toMatchObject({ total: 1 });
  expect((await requester.get(body.url, { range: 'bytes=-3' })).body).toBe('xxx');

  // Frees the memory that Ceph stores the file in.
  await requester.delete(`/api/files/${body.id}`);
});

oneMachineTest.describe('on one machine', () => {
  oneMachineTest.use({ serverOptions: { memoryMib: 512 } });

  oneMachineTest('a 5 GiB file is streamed within 512 MiB of memory', async ({ server }) => {
    const requester = await server.signIn('requester');
    const { body } = await floodWithFile<StoredFile>(
      server.url,
      requester.cookieHeader,
      LIMIT_BYTES,
    );

    expect(body).toMatchObject({ size: LIMIT_BYTES, sha256: checksumOfFlood(LIMIT_BYTES) });
    expect((await requester.get(body.url, { range: 'bytes=-3' })).body).toBe('xxx');
  });
});
