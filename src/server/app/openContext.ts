import { mkdir } from 'node:fs/promises';

import { installBuiltInTypes } from '@server/modules/requests/types/builtInTypes';
import { installBuiltInRoles } from '@server/modules/users/roles';
import type { Settings } from '@server/platform/config/settings';
import { type Coordination, openCoordination } from '@server/platform/coordination';
import { SecretBox } from '@server/platform/crypto/SecretBox';
import { readSecretKey } from '@server/platform/crypto/secretKey';
import { readSharedKey } from '@server/platform/crypto/sharedKey';
import { openDatabase } from '@server/platform/db/database';
import type { Database } from '@server/platform/db/tables';
import { errorCodeOf } from '@server/platform/errors/errorCode';
import { StartupError } from '@server/platform/errors/StartupError';
import type { FileStorage } from '@server/platform/storage/FileStorage';
import { openStorage } from '@server/platform/storage/openStorage';

/** The outside world, as the server sees it. */
export interface Context extends Coordination {
  settings: Settings;
  /** Where links lead: `PUBLIC_URL`, else the listening address. Never a request's Host header. */
  origin: string;
  db: Database;
  storage: FileStorage;
  secrets: SecretBox;
  /** Milliseconds since the epoch. */
  now: () => number;
}

export async function openContext(settings: Settings, now = Date.now): Promise<Context> {
  const { dataDir, databaseUrl } = settings;
  const opened: (() => Promise<void>)[] = [];

  async function close(): Promise<void> {
    await Promise.all(opened.map((closePart) => closePart()));
  }

  try {
    await mkdir(dataDir, { recursive: true, mode: 0o700 });

    // This comes first, so that nothing is touched beside a database that is refused.
    const db = await openDatabase(settings);
    opened.push(() => db.destroy());

    const coordination = await openCoordination(databaseUrl);
    opened.push(coordination.close);

    const storage = await openStorage(settings);
    const key = await (databaseUrl
      ? readSharedKey(settings, db, storage)
      : readSecretKey(settings));
    const secrets = new SecretBox(key);

    await installBuiltInRoles(db);
    await installBuiltInTypes(db);

    const origin = settings.publicUrl ?? `http://localhost:${settings.port}`;

    return { ...coordination, settings, origin, db, storage, secrets, now, close };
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
