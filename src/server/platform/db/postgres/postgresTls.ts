import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';

import { errorCodeOf } from '../../errors/errorCode';
import { StartupError } from '../../errors/StartupError';

const TLS_PARAMS = ['sslmode', 'sslrootcert', 'sslcert', 'sslkey', 'uselibpqcompat'];
const OPTIONAL_MODES = ['allow', 'prefer'];
const MODES = ['disable', ...OPTIONAL_MODES, 'no-verify', 'require', 'verify-ca', 'verify-full'];

export interface TlsChoice {
  /** Without the parameters that `ssl` stands for. */
  connectionString: string;
  ssl?: ConnectionOptions | false;
  /** A server with no TLS is then used without. */
  isOptional: boolean;
}

function modeOf({ searchParams }: URL): string | null {
  return (
    searchParams.get('sslmode') ??
    (searchParams.get('sslrootcert') === 'system' ? 'verify-full' : null)
  );
}

/** Reads `sslmode` and `sslrootcert` as libpq does. pg takes most modes for `verify-full`. */
export function readTlsChoice(databaseUrl: string): TlsChoice {
  const url = new URL(databaseUrl);
  const mode = modeOf(url);
  const [root, cert, key] = ['sslrootcert', 'sslcert', 'sslkey'].map((name) =>
    url.searchParams.get(name),
  );

  if (mode === null) {
    return { connectionString: databaseUrl, isOptional: false };
  }

  if (!MODES.includes(mode)) {
    throw new StartupError(`sslmode in DATABASE_URL must be one of ${MODES.join(', ')}.`);
  }

  // Any public authority would vouch for some host, so these need the host's name checked.
  if (root === 'system' && mode !== 'verify-full') {
    throw new StartupError('sslrootcert=system in DATABASE_URL needs sslmode=verify-full.');
  }

  const checksHost = mode === 'verify-full' || (mode === 'verify-ca' && !root);
  const checksAuthority = checksHost || (Boolean(root) && mode !== 'no-verify');

  TLS_PARAMS.forEach((name) => url.searchParams.delete(name));

  return {
    connectionString: url.href,
    isOptional: OPTIONAL_MODES.includes(mode),
    ssl: mode !== 'disable' && {
      ca: root === 'system' ? undefined : readPem(root),
      cert: readPem(cert),
      key: readPem(key),
      rejectUnauthorized: checksAuthority,
      ...(!checksHost && { checkServerIdentity: () => undefined }),
    },
  };
}

/** Release 0.1 checked the certificate in full for these modes, and must not stop unnoticed. */
export function describeWeakTls(databaseUrl: string): string | undefined {
  const { ssl } = readTlsChoice(databaseUrl);
  const mode = modeOf(new URL(databaseUrl));

  return ssl && ssl.checkServerIdentity && mode !== 'no-verify'
    ? `sslmode=${mode} in DATABASE_URL does not check ${ssl.rejectUnauthorized ? "the host name in the server's certificate" : "the server's certificate"}, as in psql. Use sslmode=verify-full to check it.`
    : undefined;
}

export function isTlsRefused(error: unknown): boolean {
  return error instanceof Error && error.message.includes('does not support SSL');
}

function readPem(path: string | null | undefined): string | undefined {
  try {
    return path ? readFileSync(path, 'utf8') : undefined;
  } catch (error) {
    throw new StartupError(`${path} in DATABASE_URL cannot be read (${errorCodeOf(error)}).`);
  }
}
