import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';

import type { Locker } from '@tus/server';

import { StartupError } from './command/StartupError';
import { openDatabase } from './db/database';
import type { Database } from './db/tables';
import { errorCodeOf } from './errorCode';
import { createLocalBus, type LiveBus } from './live/LiveBus';
import { installBuiltInTypes } from './requestTypes/builtInTypes';
import { installBuiltInRoles } from './roles/roles';
import { SecretBox } from './secrets/SecretBox';
import { readSecretKey } from './secrets/secretKey';
import type { Settings } from './settings/settings';
import { openDiskStorage } from './storage/diskStorage';
import type { FileStorage } from './storage/FileStorage';
import { QueueLocker } from './uploads/QueueLocker';

/** The outside world, as the server sees it. */
export interface Context {
  settings: Settings;
  /** Where links lead: `PUBLIC_URL`, else the listening address. Never a request's Host header. */
  origin: string;
  db: Database;
  storage: FileStorage;
  /** Whoever shares the storage must share this too. */
  uploadLocker: Locker;
  liveBus: LiveBus;
  secrets: SecretBox;
  /** Milliseconds since the epoch. */
  now: () => number;
}

export async function openContext(settings: Settings, now = Date.now): Promise<Context> {
  const { dataDir } = settings;

  try {
    await mkdir(dataDir, { recursive: true, mode: 0o700 });

    const storage = await openDiskStorage(join(dataDir, 'files'));
    const secrets = new SecretBox(await readSecretKey(settings));
    const db = await openDatabase(dataDir);

    await installBuiltInRoles(db);
    await installBuiltInTypes(db);

    return {
      settings,
      origin: settings.publicUrl ?? `http://localhost:${settings.port}`,
      db,
      storage,
      uploadLocker: new QueueLocker(),
      liveBus: createLocalBus(),
      secrets,
      now,
    };
  } catch (error) {
    const code = errorCodeOf(error);

    throw code ? new StartupError(`DATA_DIR ${dataDir} cannot be used (${code}).`) : error;
  }
}
