import type { Context } from '@server/platform/context';
import { StorageUnavailableError } from '@server/platform/storage/StorageUnavailableError';

import type { UploadRow } from '../tables';
import { finishUpload } from './finishUpload';
import { findUpload, isExpired, isFinished, removeUpload } from './uploads';

type Repair = () => Promise<void>;

/** Finishes complete uploads that a crash left without a file, and removes abandoned ones. */
export async function sweepUploads(context: Context): Promise<void> {
  const errors: unknown[] = [];

  const unfinished = await context.db
    .selectFrom('uploads')
    .selectAll()
    .where('expiresAt', 'is not', null)
    .execute();

  for (const upload of unfinished) {
    await sweepUpload(context, upload).catch((error: unknown) => errors.push(error));

    // Stop early, because each remaining upload would hit the same timeout.
    if (errors.at(-1) instanceof StorageUnavailableError) {
      break;
    }
  }

  if (errors.length > 0) {
    throw new AggregateError(errors, 'Some uploads could not be swept.');
  }
}

async function sweepUpload(context: Context, upload: UploadRow): Promise<void> {
  // Taking the lock would interrupt a healthy upload.
  if (!(await findRepair(context, upload))) {
    return;
  }

  const lock = context.locker.newLock(upload.id);

  await lock.lock(new AbortController().signal, () => undefined);

  try {
    const current = await findUpload(context.db, upload.id);
    const repair = current && (await findRepair(context, current));

    await repair?.();
  } finally {
    await lock.unlock();
  }
}

async function findRepair(context: Context, upload: UploadRow): Promise<Repair | undefined> {
  if (isFinished(upload)) {
    return undefined;
  }

  if ((await context.storage.countBytes(upload.id)) === upload.size) {
    return () => finishUpload(context, upload);
  }

  return isExpired(upload, context.now()) ? () => removeUpload(context, upload.id) : undefined;
}
