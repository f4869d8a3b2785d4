import { open, rename, rm } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';

import BetterSqlite from 'better-sqlite3';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  sql,
  SqliteAdapter,
  SqliteDialect,
  SqliteDriver,
  type TransactionSettings,
} from 'kysely';
import { LRUCache } from 'lru-cache';

import { ReadWriteDriver } from './ReadWriteDriver';
import type { Database } from './tables';

const CACHED_SQL_LENGTH = 500_000;

/** Statements are synchronous, so a long run of them lets other calls in this often. */
const MAX_BUSY_MS = 10;

class ImmediateDriver extends SqliteDriver {
  override async acquireConnection(): Promise<DatabaseConnection> {
    const connection = await super.acquireConnection();
    let yieldedAt = performance.now();

    return {
      streamQuery: (query, chunkSize) => connection.streamQuery(query, chunkSize),
      async executeQuery(query) {
        if (performance.now() - yieldedAt > MAX_BUSY_MS) {
          await setImmediate();
          yieldedAt = performance.now();
        }

        return connection.executeQuery(query);
      },
    };
  }

  // A deferred BEGIN that reads first fails without waiting if another process writes meanwhile.
  override async beginTransaction(
    connection: DatabaseConnection,
    settings?: TransactionSettings,
  ): Promise<void> {
    const begin = settings?.accessMode === 'read only' ? 'begin' : 'begin immediate';

    await connection.executeQuery(CompiledQuery.raw(begin));
  }
}

class TransactionalDdlAdapter extends SqliteAdapter {
  // SQLite can roll a schema change back, so a migration that is cut off leaves no trace.
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

/** Preparing a statement usually takes longer than running it, and the same few hundred recur. */
function cacheStatements(database: BetterSqlite.Database): void {
  const prepare = database.prepare.bind(database);
  const statements = new LRUCache<string, BetterSqlite.Statement>({
    maxSize: CACHED_SQL_LENGTH,
    sizeCalculation: (_statement, text) => text.length,
    memoMethod: (text) => prepare(text),
  });

  Object.assign(database, { prepare: (text: string) => statements.memo(text) });
}

function openFile(path: string): BetterSqlite.Database {
  const database = new BetterSqlite(path);

  cacheStatements(database);

  database.pragma('journal_mode = WAL');
  database.pragma('synchronous = FULL');
  database.pragma('foreign_keys = ON');

  return database;
}

export function openSqlite(path: string, { isServing = false } = {}): Dialect {
  const database = openFile(path);
  const standard = new SqliteDialect({ database });
  const writes = new ImmediateDriver({ database });
  const driver = isServing
    ? new ReadWriteDriver(new ImmediateDriver({ database: async () => openFile(path) }), writes)
    : writes;

  return {
    createDriver: () => driver,
    createAdapter: () => new TransactionalDdlAdapter(),
    createQueryCompiler: () => standard.createQueryCompiler(),
    createIntrospector: (db) => standard.createIntrospector(db),
  };
}

/**
 * Copies to a temporary name first, so that an interrupted copy is never taken for a complete one.
 */
export async function copySqlite(db: Database, path: string): Promise<void> {
  const unfinished = `${path}.unfinished`;

  await rm(unfinished, { force: true });
  await sql`vacuum into ${unfinished}`.execute(db);

  const copy = await open(unfinished, 'r+');

  await copy.sync().finally(() => copy.close());
  await rename(unfinished, path);
}
