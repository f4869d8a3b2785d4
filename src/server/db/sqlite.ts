import BetterSqlite from 'better-sqlite3';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  sql,
  SqliteAdapter,
  SqliteDialect,
  SqliteDriver,
} from 'kysely';

import type { Database } from './tables';

class ImmediateDriver extends SqliteDriver {
  // A plain BEGIN that reads first fails, without waiting, if another process writes meanwhile.
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

class TransactionalDdlAdapter extends SqliteAdapter {
  // SQLite can roll a schema change back, so a migration that is cut off leaves no trace.
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

export function openSqlite(path: string): Dialect {
  const database = new BetterSqlite(path);

  database.pragma('journal_mode = WAL');
  database.pragma('synchronous = FULL');
  database.pragma('foreign_keys = ON');

  const standard = new SqliteDialect({ database });

  return {
    createDriver: () => new ImmediateDriver({ database }),
    createAdapter: () => new TransactionalDdlAdapter(),
    createQueryCompiler: () => standard.createQueryCompiler(),
    createIntrospector: (db) => standard.createIntrospector(db),
  };
}

/** Triggers are not portable, so this is kept out of the migrations. */
export async function makeAuditLogAppendOnly(db: Database): Promise<void> {
  for (const operation of ['update', 'delete']) {
    await sql`
      create trigger if not exists ${sql.raw(`audit_entries_refuse_${operation}`)}
      before ${sql.raw(operation)} on audit_entries
      begin select raise(abort, 'The audit log is append-only.'); end
    `.execute(db);
  }
}
