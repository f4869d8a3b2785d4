import { once } from 'node:events';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';

const CHECKPOINT = `
  const { path, importer } = require('node:worker_threads').workerData;
  const Database = require('node:module').createRequire(importer)('better-sqlite3');
  const database = new Database(path, { fileMustExist: true });

  database.pragma('synchronous = FULL');
  database.pragma('wal_checkpoint(PASSIVE)');
  database.close();
`;

/** Makes SQLite's log durable and copies it into the database, both off the main thread. */
export async function flushLog(path: string): Promise<void> {
  const log = await open(`${path}-wal`, 'r+');

  await log.sync().finally(() => log.close());
  // If this fails, the next commit does it.
  await checkpoint(path).catch(() => undefined);
}

async function checkpoint(path: string): Promise<void> {
  await once(
    new Worker(CHECKPOINT, {
      eval: true,
      execArgv: [],
      workerData: { path, importer: join(__dirname, 'index.js') },
    }),
    'exit',
  );
}
