import { existsSync } from 'node:fs';

import type { Settings } from '@server/platform/config/settings';
import { connectDatabase, databaseFileIn } from '@server/platform/db/database';
import { listApplied } from '@server/platform/db/migrate';
import { checkPostgres } from '@server/platform/db/postgres/checkPostgres';
import type { Database } from '@server/platform/db/tables';
import { type Check, ok, runChecks } from '@server/platform/doctor/Check';
import { StartupError } from '@server/platform/errors/StartupError';

import { migrations } from '../database/database';
import { loadExtensions } from '../extensions/loadExtensions';
import { modules } from '../modules';

const extensionsCheck: Check = {
  name: 'extensions',
  async run({ settings }) {
    const names = (await loadExtensions(settings.extensions, modules)).map(({ name }) => name);

    return ok(`Loaded ${names.join(', ')}. Routes and migrations are tried only at a start.`);
  },
};

/** One line for each check. The database is not migrated, since a server may be running on it. */
export async function doctor(settings: Settings): Promise<{ lines: string[]; isHealthy: boolean }> {
  const { dataDir, databaseUrl, publicUrl, port } = settings;
  let db: Database | undefined;
  let opening: Promise<Database | undefined> | undefined;

  async function open(): Promise<Database | undefined> {
    if (!databaseUrl && !existsSync(databaseFileIn(dataDir))) {
      return undefined;
    }

    db = connectDatabase(settings);
    await (databaseUrl && checkPostgres(db, databaseUrl));

    const format = (await listApplied(db)).at(-1);

    if (format && !(format in migrations)) {
      throw new StartupError(
        `It is from a newer release of Countersign (format ${format}); use that release.`,
      );
    }

    return format ? db : undefined;
  }

  const site = {
    settings,
    origin: publicUrl ?? `http://localhost:${port}`,
    now: Date.now,
    openDatabase: () => (opening ??= open()),
  };
  const results = await runChecks(
    [
      ...modules.toReversed().flatMap(({ checks = [] }) => checks),
      ...(settings.extensions.length > 0 ? [extensionsCheck] : []),
    ],
    site,
  );

  await db?.destroy();

  return {
    lines: results.map(
      ({ status, name, message }) => `${status.padEnd(8)} ${name.padEnd(10)} ${message}`,
    ),
    isHealthy: results.every(({ status }) => status !== 'failed'),
  };
}
