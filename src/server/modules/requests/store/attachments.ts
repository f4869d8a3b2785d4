import type { StoredFile } from '@contract/files/files';
import { type FileUsage, findOwnFiles, toStoredFile } from '@server/modules/files';
import { insertMany } from '@server/platform/db/insertMany';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput } from '@server/platform/errors/HttpError';
import type { ActorTransaction, Transaction } from '@server/platform/transaction';

import { visibleTo } from '../access';
import type { AttachmentRow, RequestRow } from '../tables';

/** Attachments are stored per round, so that a resubmission keeps the earlier ones. */
type Round = Pick<RequestRow, 'id' | 'round'>;

type Attachment = Pick<AttachmentRow, 'fileId' | 'name' | 'position'> &
  Pick<StoredFile, 'size' | 'sha256'>;

/** Only the actor's own files. Another person's is rejected just like one that does not exist. */
export async function findAttachable(
  tx: ActorTransaction,
  fileIds: string[],
): Promise<Attachment[]> {
  if (fileIds.length === 0) {
    return [];
  }

  const ownFiles = await findOwnFiles(tx, fileIds);
  const ownIds = new Set(ownFiles.map(({ id }) => id));
  const errors = fileIds.flatMap((id, index) =>
    ownIds.has(id) ? [] : [fieldError(`fileIds.${index}`, 'unknown_file')],
  );

  if (errors.length > 0) {
    throw invalidInput(errors);
  }

  // The name is copied, so that renaming a file does not change what was filed.
  const order = [...new Set(fileIds)];

  return ownFiles
    .map(({ id, name, size, sha256 }) => ({
      fileId: id,
      name,
      size,
      sha256,
      position: order.indexOf(id),
    }))
    .sort((one, other) => one.position - other.position);
}

export function attachFiles(
  { db }: Transaction,
  { id: requestId, round }: Round,
  files: Attachment[],
): Promise<void> {
  return insertMany(
    db,
    'attachments',
    files.map(({ fileId, name, position }) => ({ fileId, name, position, requestId, round })),
  );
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

/** Whoever may read a request may read its files, under the names that they were filed with. */
export const attachmentUsage: FileUsage = {
  async findUsedIds(db, fileIds) {
    const rows = await db
      .selectFrom('attachments')
      .select('fileId')
      .distinct()
      .where('fileId', 'in', fileIds)
      .execute();

    return rows.map(({ fileId }) => fileId);
  },

  async findSharedName(db, user, fileId) {
    const row = await db
      .selectFrom('attachments')
      .innerJoin('requests', 'requests.id', 'attachments.requestId')
      .select('attachments.name')
      .where('attachments.fileId', '=', fileId)
      .where(visibleTo(user))
      .orderBy('requests.number', 'desc')
      .limit(1)
      .executeTakeFirst();

    return row?.name;
  },
};
