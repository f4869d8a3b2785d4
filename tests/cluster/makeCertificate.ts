import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';

export const certificateFolder = join(__dirname, '../../.cache/cluster-certificate');

/** It runs before the workers start, since Node reads whom to trust only then. */
export default function makeCertificate(): void {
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

  process.env.NODE_EXTRA_CA_CERTS = join(certificateFolder, 'certificate.pem');
}
