import type BetterSqlite from 'better-sqlite3';
import type { SqliteDatabase, SqliteStatement } from 'kysely';
import { LRUCache } from 'lru-cache';

const CACHED_SQL_LENGTH = 500_000;

/** Preparing a statement usually takes longer than running it, and the same few hundred recur. */
export function withCachedStatements(database: BetterSqlite.Database): SqliteDatabase {
  const statements = new LRUCache<string, SqliteStatement>({
    maxSize: CACHED_SQL_LENGTH,
    sizeCalculation: (_statement, text) => text.length,
    memoMethod: (text) => prepareStatement(database, text),
  });

  return {
    prepare: (text) => statements.memo(text),
    close: () => void database.close(),
    get inTransaction() {
      return database.inTransaction;
    },
  };
}

/** The driver returns arrays in two thirds of the time of objects, so rows are built here. */
function prepareStatement(database: BetterSqlite.Database, text: string): SqliteStatement {
  const statement = database.prepare<[readonly unknown[]], unknown[]>(text);

  // A migration can change the columns that `*` stands for.
  if (!statement.reader || /(?<!\()\*/.test(text)) {
    return statement;
  }

  const names = statement.columns().map(({ name }) => name);
  const emptyRow = Object.fromEntries(names.map((name) => [name, null]));

  function toRow(values: unknown[]): object {
    const row: Record<string, unknown> = { ...emptyRow };

    names.forEach((name, index) => (row[name] = values[index]));

    return row;
  }

  statement.raw();

  return {
    reader: true,
    all: (parameters) => statement.all(parameters).map(toRow),
    run: (parameters) => statement.run(parameters),
    *iterate(parameters) {
      for (const values of statement.iterate(parameters)) {
        yield toRow(values);
      }
    },
  };
}
