import { existsSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';

import { KEY_REFRESH_MS, rotateSigningKey } from '@server/modules/requests';
import type { Settings } from '@server/platform/config/settings';
import { databaseFileIn } from '@server/platform/db/database';
import { StartupError } from '@server/platform/errors/StartupError';

import { openContext } from '../openContext';

/** Returns what to print. It works with or without running servers. */
export async function rotateSigningKeyCommand(settings: Settings): Promise<string> {
  if (!settings.databaseUrl && !existsSync(databaseFileIn(settings.dataDir))) {
    throw new StartupError(
      `There is no Countersign database in ${settings.dataDir}; set DATA_DIR as the server has it.`,
    );
  }

  const context = await openContext(settings);
  const { former, current } = await rotateSigningKey(context).finally(context.close);

  // So that every running server has the new key when the command ends.
  await pause(2 * KEY_REFRESH_MS);

  return `The site now signs with the key ${current}.\nWhat the key ${former} signed still verifies.`;
}
