import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, test } from '@playwright/test';

import { certificateFolder } from './Nginx';

// Runs before the cluster's worker starts, since Node reads trusted certificates only at startup.
test('nginx gets a certificate for loopback', () => {
  mkdirSync(certificateFolder, { recursive: true });

  execFileSync(
    'openssl',
    [
      ...['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-days', '1'],
      ...['-subj', '/CN=127.0.0.1', '-addext', 'subjectAltName=IP:127.0.0.1'],
      ...['-keyout', 'key.pem', '-out', 'certificate.pem'],
    ],
    { cwd: certificateFolder, stdio: 'pipe' },
  );

  const file = join(certificateFolder, 'certificate.pem');

  expect(new X509Certificate(readFileSync(file)).checkIP('127.0.0.1')).toBe('127.0.0.1');
  process.env.NODE_EXTRA_CA_CERTS = file;
});
