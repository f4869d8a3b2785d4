import { resolve } from 'node:path';

import type { Settings } from '@server/platform/config/settings';
import { errorCodeOf } from '@server/platform/errors/errorCode';
import { HttpError } from '@server/platform/errors/HttpError';
import { StartupError } from '@server/platform/errors/StartupError';
import { StorageUnavailableError } from '@server/platform/storage/StorageUnavailableError';

import { checkBackup, checkSite } from '../backup/check';
import type { Report } from '../backup/Report';
import { restore } from '../backup/restore/restore';
import { takeBackup } from '../backup/takeBackup';
import type { BackupCommand } from './commandLine';

export async function runBackupCommand(
  settings: Settings,
  command: BackupCommand,
): Promise<Report> {
  try {
    return await dispatch(settings, command);
  } catch (error) {
    const reason = reasonOf(error);

    throw reason ? new StartupError(`The ${command.name} failed: ${reason}.`) : error;
  }
}

function dispatch(settings: Settings, command: BackupCommand): Promise<Report> {
  switch (command.name) {
    case 'backup':
      return takeBackup(settings, resolve(command.folder));

    case 'restore':
      return restore(settings, resolve(command.folder), command);

    case 'check':
      return command.folder ? checkBackup(settings, resolve(command.folder)) : checkSite(settings);
  }
}

/** Undefined for an error that already has a readable message, and for a bug. */
function reasonOf(error: unknown): string | undefined {
  const code = errorCodeOf(error);

  if (error instanceof StorageUnavailableError) {
    return 'S3 stopped answering';
  }

  if (error instanceof HttpError) {
    return 'the database stopped answering';
  }

  if (code === 'ENOSPC' || code === 'EDQUOT' || code === 'SQLITE_FULL') {
    return 'there is no room left';
  }

  const { path, message } = error as NodeJS.ErrnoException;

  return code && (path ? `${path} cannot be used (${code})` : message.replace(/\.$/, ''));
}
