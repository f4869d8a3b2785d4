import type { StoredFile } from '@contract/files/files';
import { findOwnFiles, toStoredFile } from '@server/modules/files/files';
import type { Change } from '@server/platform/Change';
import type { Database, RequestRow } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput } from '@server/platform/errors/HttpError';

/** Each submit of a request has its own attachments, so that an edit takes no evidence away. */
type Round = Pick<RequestRow, 'id' | 'round'>;

/** Attaches the actor's own files. Another person's is refused just like one that does not exist. */
export async function attachFiles(
  change: Change,
  { id: requestId, round }: Round,
  fileIds: string[],
): Promise<void> {
  if (fileIds.length === 0) {
    return;
  }

  const ownFiles = await findOwnFiles(change, fileIds);
  const ownIds = new Set(ownFiles.map(({ id }) => id));
  const faults = fileIds.flatMap((id, index) =>
    ownIds.has(id) ? [] : [fieldError(`fileIds.${index}`, 'unknown_file')],
  );

  if (faults.length > 0) {
    throw invalidInput(faults);
  }

  // The name is copied, so that renaming a file does not change what was filed.
  const order = [...new Set(fileIds)];
  const rows = ownFiles.map(({ id, name }) => ({
    requestId,
    round,
    fileId: id,
    name,
    position: order.indexOf(id),
  }));

  await change.db.insertInto('attachments').values(rows).execute();
}

export async function readAttachments(db: Database, { id, round }: Round): Promise<StoredFile[]> {
  const rows = await db
    .selectFrom('attachments')
    .innerJoin('files', 'files.id', 'attachments.fileId')
    .selectAll('files')
    .select('attachments.name as filedName')
    .where('attachments.requestId', '=', id)
    .where('attachments.round', '=', round)
    .orderBy('attachments.position')
    .execute();

  return rows.map((row) => toStoredFile({ ...row, name: row.filedName }));
}
