import { randomUUID } from 'node:crypto';

import { sharedEnvironment } from '@tests/support/server/sharedEnvironment';
import { Ceph } from '@tests/support/services/Ceph';

let ceph;

// Set before the suites are loaded, because one of them checks which storage it runs on.
sharedEnvironment.S3_BUCKET = 'countersign';

beforeAll(async () => {
  ceph = await Ceph.start();
}, 200_000);

afterAll(() => ceph?.stop());

beforeEach(() => {
  Object.assign(sharedEnvironment, ceph.environment, { S3_PREFIX: randomUUID() });
});

describe.each([
  'storage/storage',
  'files/content',
  'files/library',
  'files/ranges',
  'files/thumbnails',
  'files/upload',
  'uploads/protocol',
  'uploads/recovery',
])('%s on S3', (suite) => {
  jest.requireActual(`../../${suite}.test`);
});
