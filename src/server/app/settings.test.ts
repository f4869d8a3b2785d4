import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

import { loadEnvironment } from '@server/platform/config/environment';

import { readSettings } from './settings';

test('with nothing set, the server stays on loopback and believes no proxy', () => {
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
])('a wrong %s of %s is named in one sentence', (name, value) => {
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
])('%j is refused', (environment, sentence) => {
  expect(() => readSettings(environment)).toThrow(sentence);
});

test.each(['a/b', 'a/b/'])('S3_PREFIX=%s is a folder, so that a/bc is apart', (S3_PREFIX) => {
  expect(readSettings({ S3_BUCKET: 'abc', S3_PREFIX }).s3.prefix).toBe('a/b/');
});

test('the environment wins over .env, and an empty value counts as not set', () => {
  const folder = mkdtempSync(join(tmpdir(), 'countersign-env-'));

  writeFileSync(join(folder, '.env'), 'PORT=4000\nHOST=localhost\nDATA_DIR=\n');

  const environment = loadEnvironment(join(folder, '.env'), { PORT: '5000' });

  rmSync(folder, { recursive: true });
  expect(environment).toEqual({ PORT: '5000', HOST: 'localhost' });
});
