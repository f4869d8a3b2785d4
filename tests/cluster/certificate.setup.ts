import { X509Certificate } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';

import { expect, test } from '@playwright/test';

import { makeCertificate } from '../support/services/certificate';
import { certificateFolder } from './Nginx';

// Runs before the cluster's worker starts, since Node reads trusted certificates only at startup.
test('nginx gets a certificate for loopback', () => {
  mkdirSync(certificateFolder, { recursive: true });

  const file = makeCertificate(certificateFolder).certFile;

  expect(new X509Certificate(readFileSync(file)).checkIP('127.0.0.1')).toBe('127.0.0.1');
  process.env.NODE_EXTRA_CA_CERTS = file;
});
