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
  'platform/storage/storage',
  'modules/files/library/content',
  'modules/files/library/library',
  'modules/files/library/ranges',
  'modules/files/previews/thumbnails',
  'modules/files/uploads/multipart',
  'modules/files/uploads/protocol',
  'modules/files/uploads/recovery',
])('%s on S3', (suite) => {
  jest.requireActual(`../../../${suite}.test`);
});
