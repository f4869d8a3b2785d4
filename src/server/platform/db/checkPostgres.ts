import { sql } from 'kysely';

import { errorCodeOf } from '../errors/errorCode';
import { HttpError } from '../errors/HttpError';
import { StartupError } from '../errors/StartupError';
import type { Database } from './tables';

const OLDEST_VERSION = 14;

interface Facts {
  version: number;
  encoding: string;
}

const reasons: Record<string, string> = {
  ECONNREFUSED: 'nothing listens there',
  ENOTFOUND: 'the host is unknown',
  EAI_AGAIN: 'the host is unknown',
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
