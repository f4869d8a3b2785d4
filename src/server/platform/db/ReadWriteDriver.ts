import type {
  CompiledQuery,
  DatabaseConnection,
  Driver,
  QueryResult,
  TransactionSettings,
} from 'kysely';

import { assertOutsideTransaction } from './transactionScope';

interface Lease {
  driver: Driver;
  connection: DatabaseConnection;
}

/** Takes a real connection for one statement, or for one transaction. */
class LazyConnection implements DatabaseConnection {
  lease: Lease | undefined;

  constructor(private readonly driverFor: (query: CompiledQuery) => Driver) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.lease) {
      return this.lease.connection.executeQuery(query);
    }

    const driver = this.driverFor(query);
    const connection = await driver.acquireConnection();

    return connection.executeQuery<Row>(query).finally(() => driver.releaseConnection(connection));
  }

  streamQuery(): never {
    throw new Error('Read in pages, with `readAll`.');
  }
}

/** Gives reads connections of their own, so that they never queue behind a write. */
export class ReadWriteDriver implements Driver {
  constructor(
    private readonly reads: Driver,
    private readonly writes: Driver,
  ) {}

  async init(): Promise<void> {
    await Promise.all([this.reads.init(), this.writes.init()]);
  }

  async acquireConnection(): Promise<DatabaseConnection> {
    assertOutsideTransaction();

    return new LazyConnection(({ query, sql }) =>
      query.kind === 'SelectQueryNode' || /^\s*select\b/i.test(sql) ? this.reads : this.writes,
    );
  }

  async beginTransaction(lazy: LazyConnection, settings: TransactionSettings): Promise<void> {
    const driver = settings.accessMode === 'read only' ? this.reads : this.writes;

    lazy.lease = { driver, connection: await driver.acquireConnection() };
    await driver.beginTransaction(lazy.lease.connection, settings);
  }

  async commitTransaction({ lease }: LazyConnection): Promise<void> {
    await lease?.driver.commitTransaction(lease.connection);
  }

  async rollbackTransaction({ lease }: LazyConnection): Promise<void> {
    await lease?.driver.rollbackTransaction(lease.connection);
  }

  async releaseConnection({ lease }: LazyConnection): Promise<void> {
    await lease?.driver.releaseConnection(lease.connection);
  }

  async destroy(): Promise<void> {
    // On SQLite the last connection to close folds the log into the file, and has to write.
    await this.reads.destroy();
    await this.writes.destroy();
  }
}
