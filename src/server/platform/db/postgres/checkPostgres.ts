import { randomUUID } from 'node:crypto';
import { once } from 'node:events';

import { sql } from 'kysely';

import { errorCodeOf } from '../../errors/errorCode';
import { HttpError } from '../../errors/HttpError';
import { StartupError } from '../../errors/StartupError';
import type { Database } from '../tables';
import { connectClient } from './postgresConnections';

const OLDEST_VERSION = 14;
const PROBE_MS = 5000;

interface Facts {
  version: number;
  encoding: string;
}

const UNKNOWN_AUTHORITY = "its certificate's authority is unknown; name its file in sslrootcert";

const reasons: Record<string, string> = {
  ECONNREFUSED: 'nothing listens there',
  ENOTFOUND: 'the host is unknown',
  EAI_AGAIN: 'the host is unknown',
  SELF_SIGNED_CERT_IN_CHAIN: UNKNOWN_AUTHORITY,
  DEPTH_ZERO_SELF_SIGNED_CERT: UNKNOWN_AUTHORITY,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: UNKNOWN_AUTHORITY,
};

/** Checks `DATABASE_URL`, and throws a one-line error that omits the password. */
export async function checkPostgres(db: Database, url: string): Promise<void> {
  const { host, pathname } = new URL(url);
  const database = `The database ${host}${pathname} in DATABASE_URL`;

  const { version, encoding } = await readFacts(db).catch((error: unknown) => {
    throw new StartupError(`${database} cannot be reached: ${reasonOf(error)}.`);
  });

  if (version < OLDEST_VERSION) {
    throw new StartupError(`${database} is PostgreSQL ${version}; ${OLDEST_VERSION} is needed.`);
  }

  if (encoding !== 'UTF8') {
    throw new StartupError(`${database} has the encoding ${encoding}; create it with UTF8.`);
  }
}

function readFacts(db: Database): Promise<Facts> {
  return db
    .selectNoFrom([
      sql<number>`current_setting('server_version_num')::integer / 10000`.as('version'),
      sql<string>`current_setting('server_encoding')`.as('encoding'),
    ])
    .executeTakeFirstOrThrow();
}

function reasonOf(error: unknown): string {
  const cause = error instanceof HttpError ? error.cause : error;

  return reasons[errorCodeOf(cause) ?? ''] ?? (cause as Error).message;
}

/** A pooler in transaction mode drops notifications and session locks, and says nothing. */
export async function assertKeepsSessions(url: string): Promise<void> {
  const channel = `countersign_probe_${randomUUID().replaceAll('-', '')}`;
  const listener = await connectClient(url);

  try {
    const heard = once(listener, 'notification', { signal: AbortSignal.timeout(PROBE_MS) }).then(
      () => true,
      () => false,
    );

    await listener.query(`listen ${channel}`);

    const sender = await connectClient(url);

    await sender.query(`notify ${channel}`).finally(() => sender.end());

    if (!(await heard)) {
      throw new StartupError(
        'The database drops notifications, as PgBouncer does in transaction mode. Set DATABASE_DIRECT_URL to an address that bypasses the pooler.',
      );
    }
  } finally {
    await listener.end();
  }
}
