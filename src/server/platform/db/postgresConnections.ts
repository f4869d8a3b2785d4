import type { PostgresPool, PostgresPoolClient } from 'kysely';
import pg from 'pg';

import { errorCodeOf } from '../errors/errorCode';
import { HttpError } from '../errors/HttpError';

const CONNECT_TIMEOUT_MS = 5000;
const KEEP_ALIVE_MS = 10_000;

/** Instants, sizes and sums all fit a double, and SQLite gives them as numbers too. */
const numberTypes: number[] = [pg.types.builtins.INT8, pg.types.builtins.NUMERIC];

/** Transient SQLSTATEs: a connection error, a deadlock, too many connections, a shutdown. */
const RETRYABLE_STATES = /^(08...|25P03|40P01|53300|57P0.)$/;

export function connectionSettings(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    fallback_application_name: 'countersign',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
    types: {
      getTypeParser: (type: number) =>
        numberTypes.includes(type) ? Number : (pg.types.getTypeParser(type) as unknown),
    },
  };
}

export function databaseUnavailable(cause?: unknown): HttpError {
  const problem = new HttpError('unavailable', 'The database is away. Try again shortly.');

  return Object.assign(problem, { cause });
}

/** A pool that survives lost connections, and reports transient errors as retryable. */
export function openPool(url: string): PostgresPool {
  const pool = new pg.Pool({
    ...connectionSettings(url),
    // On a large table, JIT compilation would take longer than the query itself.
    onConnect: (client) => client.query('set jit = off'),
  });

  // Without a listener, a lost connection would crash the process. Its next query reports the
  // error.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));

  return {
    end: () => pool.end(),

    async connect() {
      const client = await pool.connect().catch((error: unknown) => {
        throw databaseUnavailable(error);
      });

      const query = (text: string, values: unknown[]): unknown =>
        client.query(text, values).catch(classify);

      // The cast leaves out cursors, which nothing uses.
      return { query: query as PostgresPoolClient['query'], release: client.release };
    },
  };
}

function classify(error: unknown): never {
  const isRetryable =
    error instanceof pg.DatabaseError
      ? RETRYABLE_STATES.test(errorCodeOf(error) ?? '')
      : !(error instanceof TypeError);

  throw isRetryable ? databaseUnavailable(error) : error;
}
