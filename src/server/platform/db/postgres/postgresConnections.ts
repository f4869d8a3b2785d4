import type { PostgresPool, PostgresPoolClient } from 'kysely';
import pg from 'pg';

import { errorCodeOf } from '../../errors/errorCode';
import { HttpError } from '../../errors/HttpError';
import { pipelineWrites, type Query } from './pipelineWrites';
import { isTlsRefused, readTlsChoice } from './postgresTls';

const CONNECT_TIMEOUT_MS = 5000;
const KEEP_ALIVE_MS = 10_000;

/** Instants, sizes and sums all fit a double, and SQLite gives them as numbers too. */
const numberTypes: number[] = [pg.types.builtins.INT8, pg.types.builtins.NUMERIC];

const READ_ONLY = '25006';
const DEADLOCK = '40P01';

/** A lost connection, a standby, a deadlock, too many connections, a lock timeout, a shutdown. */
const RETRYABLE_STATES = /^(08...|25006|25P03|40P01|53300|55P03|57P0.)$/;

/** A read connection learns nothing of a failover, so none is kept for long. */
const MAX_LIFETIME_SECONDS = 300;

interface PoolOptions {
  /** Without it, a connection whose packets vanish waits for ever. */
  queryTimeoutMs?: number;
  isPipelined?: boolean;
  /** Shared by a server's pools. A connection from before the latest failover is dropped. */
  failovers?: { count: number };
}

function connectionSettings(url: string): pg.ClientConfig {
  const { isOptional, ...tls } = readTlsChoice(url);

  return {
    ...tls,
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

/** One connection, outside any pool. An error ends it. */
export async function connectClient(
  url: string,
  settings: pg.ClientConfig = {},
): Promise<pg.Client> {
  const client = new pg.Client({ ...connectionSettings(url), ...settings });

  client.on('error', () => void client.end());

  try {
    await client.connect();

    return client;
  } catch (error) {
    void client.end();

    if (isTlsRefused(error) && readTlsChoice(url).isOptional) {
      return connectClient(url, { ...settings, ssl: false });
    }

    throw databaseUnavailable(error);
  }
}

export function isDeadlock(error: unknown): boolean {
  return error instanceof HttpError && errorCodeOf(error.cause) === DEADLOCK;
}

export function databaseUnavailable(cause?: unknown): HttpError {
  const problem = new HttpError('unavailable', 'The database is away. Try again shortly.');

  return Object.assign(problem, { cause });
}

/** A pool that survives lost connections, and reports transient errors as retryable. */
export function openPool(
  url: string,
  { queryTimeoutMs, isPipelined, failovers = { count: 0 } }: PoolOptions = {},
): PostgresPool {
  const failoversAtConnect = new WeakMap<pg.PoolClient, number>();
  const pool = new pg.Pool({
    ...connectionSettings(url),
    pipeline: isPipelined,
    query_timeout: queryTimeoutMs,
    maxLifetimeSeconds: MAX_LIFETIME_SECONDS,
    // On a large table, JIT compilation would take longer than the query itself.
    onConnect: (client) => client.query('set jit = off'),
  });

  // Without a listener, a lost connection would crash the process. Its next query reports the
  // error.
  pool.on('error', () => undefined);

  pool.on('connect', (client) => {
    client.on('error', () => undefined);
    failoversAtConnect.set(client, failovers.count);
  });

  async function checkOut(): Promise<pg.PoolClient> {
    try {
      const client = await pool.connect();

      if (failoversAtConnect.get(client) === failovers.count) {
        return client;
      }

      client.release(true);
    } catch (error) {
      if (!isTlsRefused(error) || !readTlsChoice(url).isOptional) {
        throw databaseUnavailable(error);
      }

      pool.options.ssl = false;
    }

    return checkOut();
  }

  return {
    end: () => pool.end(),
    async connect() {
      const client = await checkOut();
      let brokenBy: unknown;

      const send: Query = async (text, values) => {
        try {
          // Otherwise a rollback would wait for the timeout once more.
          return await (brokenBy ? Promise.reject(brokenBy) : client.query(text, values));
        } catch (error) {
          const isFromServer = error instanceof pg.DatabaseError;
          const code = errorCodeOf(error) ?? '';

          if (code === READ_ONLY) {
            failovers.count += 1;
          }

          // The server knows nothing of such an error, and would commit the rest.
          if (!isFromServer) {
            brokenBy = error;
          }

          throw (isFromServer ? RETRYABLE_STATES.test(code) : !(error instanceof TypeError))
            ? databaseUnavailable(error)
            : error;
        }
      };

      return {
        // The cast leaves out cursors, which nothing uses.
        query: (isPipelined ? pipelineWrites(send) : send) as PostgresPoolClient['query'],
        release: () => client.release(brokenBy !== undefined),
      };
    },
  };
}
