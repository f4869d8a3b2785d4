import type { Context } from '@server/app/openContext';
import type { UploadRow } from '@server/platform/db/tables';
import { StorageUnavailableError } from '@server/platform/storage/StorageUnavailableError';

import { finishUpload } from './finishUpload';
import { findUpload, isExpired, isFinished, removeUpload } from './uploads';

type Remedy = () => Promise<void>;

/** Finishes the uploads that a crash left whole but without a file, and removes abandoned ones. */
export async function sweepUploads(context: Context): Promise<void> {
  const failures: unknown[] = [];

  const unfinished = await context.db
    .selectFrom('uploads')
    .selectAll()
    .where('expiresAt', 'is not', null)
    .execute();

  for (const upload of unfinished) {
    await sweepUpload(context, upload).catch((error: unknown) => failures.push(error));

    // Each of the others would wait in vain for as long.
    if (failures.at(-1) instanceof StorageUnavailableError) {
      break;
    }
  }

  if (failures.length > 0) {
    throw new AggregateError(failures, 'Some uploads could not be swept.');
  }
}

async function sweepUpload(context: Context, upload: UploadRow): Promise<void> {
  // Taking the lock would interrupt a healthy upload.
  if (!(await findRemedy(context, upload))) {
    return;
  }

  const lock = context.uploadLocker.newLock(upload.id);

  await lock.lock(new AbortController().signal, () => undefined);

  try {
    const current = await findUpload(context.db, upload.id);
    const remedy = current && (await findRemedy(context, current));

    await remedy?.();
  } finally {
    await lock.unlock();
  }
}

async function findRemedy(context: Context, upload: UploadRow): Promise<Remedy | undefined> {
  if (isFinished(upload)) {
    return undefined;
  }

  if ((await context.storage.countBytes(upload.id)) === upload.size) {
    return () => finishUpload(context, upload);
  }

  return isExpired(upload, context.now()) ? () => removeUpload(context, upload.id) : undefined;
}
