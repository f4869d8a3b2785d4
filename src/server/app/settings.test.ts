import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

import { loadEnvironment } from '@server/platform/config/environment';

import { readSettings } from './settings';

test('by default, the server binds to loopback and trusts no proxy', () => {
  expect(readSettings({})).toMatchObject({
    port: 3000,
    host: '127.0.0.1',
    dataDir: resolve('data'),
    trustProxy: 0,
    sessionIdleSeconds: 3600,
    sessionMaxSeconds: 43_200,
    maxUploadBytes: 5 * 1024 ** 3,
  });
});

test.each([
  ['PORT', 'eighty'],
  ['PORT', '70000'],
  ['PUBLIC_URL', 'example.com'],
  ['PUBLIC_URL', 'https://example.com/console'],
  ['TRUST_PROXY', 'perhaps'],
  ['SESSION_IDLE_SECONDS', '0'],
  ['MAX_UPLOAD_BYTES', '5GB'],
  ['LOG_LEVEL', 'loud'],
])('an invalid %s of %s gives a one-line error that names it', (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(
    new RegExp(`^${name} must be .+, but it is "${value}"\\.$`),
  );
});

test.each([
  ['true', 1],
  ['false', 0],
  ['2', 2],
  ['10.0.0.0/8, ::1', ['10.0.0.0/8', '::1']],
])('TRUST_PROXY=%s is read as %j', (text, trustProxy) => {
  expect(readSettings({ TRUST_PROXY: text }).trustProxy).toEqual(trustProxy);
});

test.each([
  [{ S3_BUCKET: 's3://approvals' }, "S3_BUCKET must be a bucket's name alone"],
  [{ S3_ENDPOINT: 'http://127.0.0.1:9000' }, 'S3_BUCKET must name the bucket.'],
  [{ S3_BUCKET: 'abc', S3_ENDPOINT: 'http://a:b@127.0.0.1' }, /s3\.example\.com\.$/],
  [{ S3_BUCKET: 'abc', S3_PREFIX: '../up' }, 'S3_PREFIX must be a folder'],
  [{ S3_BUCKET: 'abc', AWS_ACCESS_KEY_ID: 'a' }, 'must be set together.'],
])('%j is rejected', (environment, message) => {
  expect(() => readSettings(environment)).toThrow(message);
});

test.each(['a/b', 'a/b/'])(
  'S3_PREFIX=%s is treated as a folder, so it does not match a/bc',
  (S3_PREFIX) => {
    expect(readSettings({ S3_BUCKET: 'abc', S3_PREFIX }).s3.prefix).toBe('a/b/');
  },
);

test('the environment wins over .env, and an empty value counts as not set', () => {
  const folder = mkdtempSync(join(tmpdir(), 'countersign-env-'));

  writeFileSync(join(folder, '.env'), 'PORT=4000\nHOST=localhost\nDATA_DIR=\n');

  const environment = loadEnvironment(join(folder, '.env'), { PORT: '5000' });

  rmSync(folder, { recursive: true });
  expect(environment).toEqual({ PORT: '5000', HOST: 'localhost' });
});
