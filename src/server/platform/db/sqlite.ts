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

import { flushLog } from './flushLog';
import { ReadWriteDriver } from './ReadWriteDriver';
import { withCachedStatements } from './sqliteStatements';
import type { Database } from './tables';
import { transactionOptions } from './transactionScope';

/** Statements are synchronous, so a long run of them lets other calls in this often. */
const MAX_BUSY_MS = 10;
/** SQLite's default. */
const CHECKPOINT_PAGES = 1000;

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

/**
 * A commit syncs the log and then copies it into the database, which blocks for a second after a
 * large import. This leaves both to other threads, and returns when they are done.
 */
class WriteDriver extends ImmediateDriver {
  private isLarge = false;

  constructor(private readonly database: BetterSqlite.Database) {
    super({ database: withCachedStatements(database) });
  }

  override async beginTransaction(
    connection: DatabaseConnection,
    settings?: TransactionSettings,
  ): Promise<void> {
    // `synchronous` cannot be changed inside a transaction.
    if (transactionOptions().isLarge) {
      this.isLarge = true;
      this.database.exec('pragma synchronous = NORMAL; pragma wal_autocheckpoint = 0');
    }

    await super.beginTransaction(connection, settings).catch((error: unknown) => {
      this.restoreSettings();
      throw error;
    });
  }

  override async commitTransaction(connection: DatabaseConnection): Promise<void> {
    await super.commitTransaction(connection);

    if (this.restoreSettings()) {
      await flushLog(this.database.name);
    }
  }

  override async rollbackTransaction(connection: DatabaseConnection): Promise<void> {
    await super.rollbackTransaction(connection).finally(() => this.restoreSettings());
  }

  /** Returns whether they had been changed. */
  private restoreSettings(): boolean {
    const { isLarge } = this;

    if (isLarge) {
      this.database.exec(
        `pragma synchronous = FULL; pragma wal_autocheckpoint = ${CHECKPOINT_PAGES}`,
      );
      this.isLarge = false;
    }

    return isLarge;
  }
}

class TransactionalDdlAdapter extends SqliteAdapter {
  // SQLite can roll a schema change back, so a migration that is cut off leaves no trace.
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

function openFile(path: string): BetterSqlite.Database {
  const database = new BetterSqlite(path);

  database.pragma('journal_mode = WAL');
  database.pragma('synchronous = FULL');
  database.pragma('foreign_keys = ON');

  return database;
}

export function openSqlite(path: string, { isServing = false } = {}): Dialect {
  const database = openFile(path);
  const standard = new SqliteDialect({ database });

  const driver = isServing
    ? new ReadWriteDriver(
        new ImmediateDriver({ database: async () => withCachedStatements(openFile(path)) }),
        new WriteDriver(database),
      )
    : new ImmediateDriver({ database: withCachedStatements(database) });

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
