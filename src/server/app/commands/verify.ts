import { existsSync } from 'node:fs';

import { describeRecord, RecordError, verifyRecord } from '@server/modules/records';
import { StartupError } from '@server/platform/errors/StartupError';

import type { Verification } from './commandLine';

/** Returns what to print. It reads no settings and opens no database. */
export async function verify({ file, expected }: Verification): Promise<string> {
  if (!existsSync(file)) {
    throw new StartupError(`There is no file ${file}.`);
  }

  try {
    return describeRecord(await verifyRecord(file, expected));
  } catch (error) {
    throw error instanceof RecordError
      ? new StartupError(`Verification failed. ${error.message}`)
      : error;
  }
}
