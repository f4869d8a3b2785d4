import type { StoredFile } from '@contract/files';

import type { Change } from '../changes/Change';
import type { Database } from '../db/tables';
import { toStoredFile } from '../files/files';
import { fieldFault } from '../problems/fieldFaults';
import { invalidInput } from '../problems/ProblemError';

/** Attaches the actor's own files. Another person's is refused just like one that does not exist. */
export async function attachFiles(
  { db, actor }: Change,
  requestId: string,
  fileIds: string[],
): Promise<void> {
  if (fileIds.length === 0) {
    return;
  }

  const ownFiles = await db
    .selectFrom('files')
    .select('id')
    .where('ownerId', '=', actor.id)
    .where('id', 'in', fileIds)
    .execute();

  const ownIds = new Set(ownFiles.map(({ id }) => id));
  const faults = fileIds.flatMap((id, index) =>
    ownIds.has(id) ? [] : [fieldFault(`fileIds.${index}`, 'unknown_file')],
  );

  if (faults.length > 0) {
    throw invalidInput(faults);
  }

  await db
    .insertInto('attachments')
    .values([...new Set(fileIds)].map((fileId, position) => ({ requestId, fileId, position })))
    .execute();
}

export async function readAttachments(db: Database, requestId: string): Promise<StoredFile[]> {
  const rows = await db
    .selectFrom('attachments')
    .innerJoin('files', 'files.id', 'attachments.fileId')
    .selectAll('files')
    .where('attachments.requestId', '=', requestId)
    .orderBy('attachments.position')
    .execute();

  return rows.map(toStoredFile);
}
