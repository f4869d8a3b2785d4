import { setTimeout as pause } from 'node:timers/promises';

import { sql } from 'kysely';

import { hasUsers } from '@server/modules/users';
import { connectDatabase } from '@server/platform/db/database';
import { listApplied, type Migrations } from '@server/platform/db/migrate';
import { checkPostgres } from '@server/platform/db/postgres/checkPostgres';
import type { Database } from '@server/platform/db/tables';
import { StartupError } from '@server/platform/errors/StartupError';

import { PARKED_ROWS } from '../../extensions/data/parkedRows';
import { readRecords } from '../../extensions/data/records';
import { allTables } from '../tables';
import type { RestoreTarget } from './RestoreTarget';

const NAME = 'The database in DATABASE_URL';

export async function openPostgresTarget(url: string, known: Migrations): Promise<RestoreTarget> {
  const ownUrl = new URL(url);
  const serversName = ownUrl.searchParams.get('application_name') ?? 'countersign';

  ownUrl.searchParams.set('application_name', 'countersign restore');

  const db = connectDatabase({ dataDir: '', databaseUrl: ownUrl.href });

  try {
    await checkPostgres(db, url);
    await requireNoServer(db, serversName);

    const applied = await listApplied(db);
    const hasTables = applied.length > 0;

    if (applied.some((name) => !(name in known))) {
      throw new StartupError(`${NAME} is from a newer release; restore into a new, empty one.`);
    }

    return {
      name: NAME,
      hasData: hasTables && (await hasUsers(db)),
      former: hasTables ? db : undefined,
      close: () => db.destroy(),

      replace: (fill) =>
        db.transaction().execute(async (transaction) => {
          await requireNoServer(transaction, serversName);

          if (hasTables) {
            await dropOwnTables(transaction);
          }

          await fill(transaction);
        }),
    };
  } catch (error) {
    await db.destroy();

    throw error;
  }
}

/** A server always has a connection open, on which it listens for events. */
async function requireNoServer(db: Database, applicationName: string): Promise<void> {
  const connections = sql`
    select 1 from pg_stat_activity
    where datname = current_database() and application_name = ${applicationName}`;

  // The connections of a server that has just stopped take a moment to close.
  for (const pauseMs of [0, 200, 1000]) {
    await pause(pauseMs);

    if ((await connections.execute(db)).rows.length === 0) {
      return;
    }
  }

  throw new StartupError(`${NAME} is in use; stop every server first.`);
}

/** Also drops their trigger functions. Other programs' tables are kept. */
async function dropOwnTables(db: Database): Promise<void> {
  const ofExtensions = Object.values(await readRecords(db)).flatMap((record) => record.tables);
  const tables = [
    ...allTables,
    ...ofExtensions,
    PARKED_ROWS,
    'kysely_migration',
    'kysely_migration_lock',
  ];
  const names = tables.map((table) => table.replace(/[A-Z]/g, '_$&').toLowerCase());

  const { rows: functions } = await sql<{ signature: string }>`
    select distinct tgfoid::regprocedure::text as signature from pg_trigger
    where not tgisinternal and tgrelid::regclass::text in (${sql.join(names)})
  `.execute(db);

  await sql`drop table if exists ${sql.join(names.map((name) => sql.id(name)))}`.execute(db);

  for (const { signature } of functions) {
    await sql`drop function ${sql.raw(signature)}`.execute(db);
  }
}
