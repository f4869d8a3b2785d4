import {
  CompiledQuery,
  DataTypeNode,
  PostgresAdapter,
  PostgresDriver,
  PostgresIntrospector,
  PostgresQueryCompiler,
} from 'kysely';
import type {
  Driver,
  PostgresPool,
  ColumnDefinitionNode,
  Dialect,
  TransactionSettings,
} from 'kysely';

import { ReadWriteDriver } from '../ReadWriteDriver';
import { transactionOptions } from '../transactionScope';
import { openPool } from './postgresConnections';

/** The first keys of advisory locks. The first one spells "csgn". */
export const lockSpaces = { changes: 0x6373676e, uploads: 0x6373676f, keys: 0x63736770 };

/** A lock is given up on before a statement, and that before the console gives up on its call. */
const LOCK_TIMEOUT_MS = 15_000;
const QUERY_TIMEOUT_MS = 20_000;

type PooledConnection = Parameters<PostgresDriver['rollbackTransaction']>[0];

class LockingDriver extends PostgresDriver {
  constructor(
    pool: PostgresPool,
    private readonly lockTimeoutMs = 0,
  ) {
    super({ pool });
  }

  override async beginTransaction(
    connection: PooledConnection,
    { accessMode }: TransactionSettings,
  ): Promise<void> {
    // A server that freezes mid-transaction is disconnected, which releases its locks.
    const beginWrite = `begin isolation level read committed;
      set local idle_in_transaction_session_timeout = '30s';
      set local lock_timeout = ${this.lockTimeoutMs};
      select pg_advisory_xact_lock${transactionOptions().lock === 'shared' ? '_shared' : ''}(${lockSpaces.changes}, 0)`;
    const begin =
      accessMode === 'read only' ? 'begin isolation level repeatable read read only' : beginWrite;

    try {
      await connection.executeQuery(CompiledQuery.raw(begin));
    } catch (error) {
      // Kysely would hand the connection back to the pool inside a failed transaction.
      await this.rollbackTransaction(connection);

      throw error;
    }
  }

  /** This fails only on a broken connection, which is dropped. The first error is the one to report. */
  override rollbackTransaction(connection: PooledConnection): Promise<void> {
    return super.rollbackTransaction(connection).catch(() => undefined);
  }
}

function createServingDriver(url: string): Driver {
  const shared = { queryTimeoutMs: QUERY_TIMEOUT_MS, failovers: { count: 0 } };

  return new ReadWriteDriver(
    new LockingDriver(openPool(url, shared)),
    new LockingDriver(openPool(url, { ...shared, isPipelined: true }), LOCK_TIMEOUT_MS),
  );
}

/** Text sorts by its bytes, as in SQLite, whatever locale the database was created with. */
class ByteOrderCompiler extends PostgresQueryCompiler {
  protected override visitColumnDefinition(node: ColumnDefinitionNode): void {
    super.visitColumnDefinition(node);

    if (DataTypeNode.is(node.dataType) && node.dataType.dataType === 'text') {
      this.append(' collate "C"');
    }
  }
}

export function openPostgres(url: string, { isServing = false } = {}): Dialect {
  return {
    createDriver: () => (isServing ? createServingDriver(url) : new LockingDriver(openPool(url))),
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new ByteOrderCompiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
}
