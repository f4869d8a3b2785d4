import {
  type ColumnDefinitionNode,
  CompiledQuery,
  DataTypeNode,
  type Dialect,
  PostgresAdapter,
  PostgresDriver,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type TransactionSettings,
} from 'kysely';

import { openPool } from './postgresConnections';

/** The first keys of advisory locks. The first one spells "csgn". */
export const lockSpaces = { changes: 0x6373676e, uploads: 0x6373676f };

/**
 * Write transactions run one at a time, as in SQLite, so check-then-act is safe across servers. A
 * server that freezes mid-transaction is disconnected, which releases the lock.
 */
const BEGIN_WRITE = `
  begin isolation level read committed;
  set local idle_in_transaction_session_timeout = '30s';
  select pg_advisory_xact_lock(${lockSpaces.changes}, 0)`;

const BEGIN_SNAPSHOT = 'begin isolation level repeatable read read only';

class SerializedWriteDriver extends PostgresDriver {
  override async beginTransaction(
    connection: Parameters<PostgresDriver['rollbackTransaction']>[0],
    { accessMode }: TransactionSettings,
  ): Promise<void> {
    const begin = accessMode === 'read only' ? BEGIN_SNAPSHOT : BEGIN_WRITE;

    try {
      await connection.executeQuery(CompiledQuery.raw(begin));
    } catch (error) {
      // Kysely would hand the connection back to the pool inside a failed transaction.
      await this.rollbackTransaction(connection);

      throw error;
    }
  }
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

export function openPostgres(url: string): Dialect {
  return {
    createDriver: () => new SerializedWriteDriver({ pool: openPool(url) }),
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new ByteOrderCompiler(),
    createIntrospector: (db) => new PostgresIntrospector(db),
  };
}
