import { mkdir } from 'node:fs/promises';

import type { Settings } from '@server/platform/config/settings';
import type { Context } from '@server/platform/context';
import { openKeyRing } from '@server/platform/crypto/keyRing';
import { readSecretKey } from '@server/platform/crypto/secretKey';
import { readSharedKey } from '@server/platform/crypto/sharedKey';
import { connectDatabase } from '@server/platform/db/database';
import { PostgresListener } from '@server/platform/db/postgres/PostgresListener';
import { errorCodeOf } from '@server/platform/errors/errorCode';
import { StartupError } from '@server/platform/errors/StartupError';
import { createLocalBus, createPostgresBus } from '@server/platform/events/MessageBus';
import { LocalLocker } from '@server/platform/locks/LocalLocker';
import { PostgresLocker } from '@server/platform/locks/PostgresLocker';
import { openStorage } from '@server/platform/storage/openStorage';

import { openDatabase } from './database/database';
import { installExtensions, loadExtensions } from './extensions/loadExtensions';
import { modules as builtIn } from './modules';

export async function openContext(settings: Settings, now = Date.now): Promise<Context> {
  const { dataDir, databaseUrl } = settings;
  const opened: (() => Promise<void>)[] = [];

  async function close(): Promise<void> {
    await Promise.all(opened.map((closePart) => closePart()));
  }

  try {
    const extensions = await loadExtensions(settings.extensions, builtIn);

    await mkdir(dataDir, { recursive: true, mode: 0o700 });

    // Opened first, so that no other file is touched if the database is rejected.
    const migrating = await openDatabase(settings);
    const modules = await installExtensions(migrating, extensions, builtIn).finally(() =>
      migrating.destroy(),
    );

    const db = connectDatabase(settings, { isServing: true });
    opened.push(() => db.destroy());

    // SQLite means a single process, so in-memory locks and messages are enough.
    const listener = databaseUrl
      ? await PostgresListener.open(settings.databaseDirectUrl ?? databaseUrl)
      : undefined;
    opened.push(async () => listener?.close());

    const storage = await openStorage(settings);
    const key = await (databaseUrl
      ? readSharedKey(settings, db, storage)
      : readSecretKey(settings));

    const context: Context = {
      settings,
      modules,
      origin: settings.publicUrl ?? `http://localhost:${settings.port}`,
      db,
      checkDatabase: async () =>
        void (await (listener?.check() ?? db.selectFrom('siteValues').select('name').execute())),
      storage,
      secrets: await openKeyRing(db, key, {
        previousKey: settings.previousSecretKey,
        columns: modules.flatMap(({ sealedColumns = [] }) => sealedColumns),
      }),
      locker: listener ? new PostgresLocker(listener) : new LocalLocker(),
      bus: listener ? createPostgresBus(listener) : createLocalBus(),
      now,
      close,
    };

    for (const { seed } of modules.toReversed()) {
      await seed?.(context);
    }

    return context;
  } catch (error) {
    await close();

    throw explain(error, dataDir);
  }
}

function explain(error: unknown, dataDir: string): unknown {
  const code = errorCodeOf(error) ?? '';

  if (/^(E[A-Z]+|SQLITE_\w+)$/.test(code)) {
    return new StartupError(`DATA_DIR ${dataDir} cannot be used (${code}).`);
  }

  return code
    ? new StartupError(`The database cannot be used: ${(error as Error).message}`)
    : error;
}
