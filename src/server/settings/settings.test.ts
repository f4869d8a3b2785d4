import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

import { loadEnvironment } from './environment';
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

test('the environment wins over .env, and an empty value counts as not set', () => {
  const folder = mkdtempSync(join(tmpdir(), 'countersign-env-'));

  writeFileSync(join(folder, '.env'), 'PORT=4000\nHOST=localhost\nDATA_DIR=\n');

  const environment = loadEnvironment(join(folder, '.env'), { PORT: '5000' });

  rmSync(folder, { recursive: true });
  expect(environment).toEqual({ PORT: '5000', HOST: 'localhost' });
});
