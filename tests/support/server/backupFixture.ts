import { join } from 'node:path';

import type { Report } from '@server/app/backup/Report';
import { dataTablesOf } from '@server/app/backup/tables';
import { withSite, currentSchema } from '@server/app/backup/withSite';
import { type BackupCommand, readCommand } from '@server/app/commands/commandLine';
import { runBackupCommand } from '@server/app/commands/runBackupCommand';
import { readSettings } from '@server/app/settings';
import type { Environment } from '@server/platform/config/environment';
import { KEY_FILE } from '@server/platform/crypto/secretKey';
import type { Tables } from '@server/platform/db/tables';

import { cleanUpAfterEach } from '../jest/cleanUpAfterEach';
import { temporaryFolder } from '../temporaryFolder';
import { startTestServer, type TestServer } from './startTestServer';
import { testDatabaseUrl } from './testDatabase';

/** A site's database and file storage, which may not exist yet. */
export class Site {
  private server: TestServer | undefined;

  constructor(readonly environment: Environment) {}

  async start(): Promise<TestServer> {
    this.server = await startTestServer({ environment: this.environment, now: Date.now });

    return this.server;
  }

  async stop(): Promise<void> {
    await this.server?.close();
    this.server = undefined;
  }

  /** Runs `countersign WORDS…` with this site's settings. */
  run(...words: string[]): Promise<Report> {
    return runBackupCommand(readSettings(this.environment), readCommand(words) as BackupCommand);
  }

  /** Every data row and every stored file, in an order that does not depend on the database. */
  dump(): Promise<Record<string, string[]>> {
    return withSite(readSettings(this.environment), async ({ db, storage }) => {
      const keys: string[] = [];
      const contents: Record<string, string[]> = {};

      for (const table of dataTablesOf(currentSchema)) {
        const rows = await db
          .selectFrom(table as keyof Tables)
          .selectAll()
          .execute();

        // Every start reschedules the periodic jobs, whose id is their name.
        const stableRows = rows.filter((row) => !('dueAt' in row && row.id === row.name));

        contents[table] = stableRows.map((row) => JSON.stringify(row)).sort();
      }

      for await (const key of storage.listKeys()) {
        keys.push(key);
      }

      return { ...contents, keys: keys.filter((key) => key !== KEY_FILE).sort() };
    });
  }
}

export interface BackupFixture {
  /** Where the backup goes. It does not exist yet. */
  folder: string;
  site: (name: string, environment?: Environment) => Promise<Site>;
}

/** Call this at the top of a Jest file. Servers and folders are cleaned up after each test. */
export function backupFixturePerTest(): () => Promise<BackupFixture> {
  const defer = cleanUpAfterEach();

  return async () => {
    const { path: root, remove } = await temporaryFolder();

    defer(remove);

    return {
      folder: join(root, 'backup'),

      async site(name, environment) {
        const DATA_DIR = join(root, name);
        const site = new Site({
          DATA_DIR,
          DATABASE_URL: await testDatabaseUrl(DATA_DIR),
          ...environment,
        });

        defer(() => site.stop());

        return site;
      },
    };
  };
}
