import type { StoredFile } from '@contract/files/files';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { publish } from '@server/modules/notifications/live/publish';
import type { Change } from '@server/platform/Change';
import type { FileRow } from '@server/platform/db/tables';
import { notFound, HttpError } from '@server/platform/errors/HttpError';
import { toSearchText } from '@server/platform/lists/search';
import { markBlobForDeletion } from '@server/platform/storage/orphanedBlobs';

import type { Content } from './previews/describeContent';
import { mayHaveThumbnail } from './previews/images';
import { toSortName } from './sortName';

export function toStoredFile(row: FileRow): StoredFile {
  const { id, name, size, type, sha256, createdAt } = row;

  return {
    id,
    url: `/api/files/${id}/content`,
    thumbnailUrl: mayHaveThumbnail(row) ? `/api/files/${id}/thumbnail` : null,
    name,
    size,
    type,
    sha256,
    createdAt: new Date(createdAt).toISOString(),
  };
}

/** Turns bytes that are safely in storage into a file of the actor's. */
export async function addFile(
  change: Change,
  file: Content & Pick<FileRow, 'id' | 'name'>,
): Promise<StoredFile> {
  const { db, actor, at } = change;
  const row: FileRow = { ...file, ...nameColumns(file.name), ownerId: actor.id, createdAt: at };

  await db.insertInto('files').values(row).execute();
  await recordAudit(change, 'file.uploaded', file.id, { name: file.name, sha256: file.sha256 });
  publish(change, { event: { type: 'files' }, to: [change.actor.id] });

  return toStoredFile(row);
}

/** Those of the files that are the actor's. */
export function findOwnFiles({ db, actor }: Change, ids: string[]): Promise<FileRow[]> {
  return db
    .selectFrom('files')
    .selectAll()
    .where('ownerId', '=', actor.id)
    .where('id', 'in', ids)
    .execute();
}

export async function renameFile(change: Change, id: string, name: string): Promise<void> {
  const file = await readOwnFile(change, id);

  await change.db.updateTable('files').set(nameColumns(name)).where('id', '=', id).execute();
  await recordAudit(change, 'file.renamed', id, { name, formerName: file.name });
  publish(change, { event: { type: 'files' }, to: [change.actor.id] });
}

/** Returns the keys to give to `removeBlobs` once this has committed. */
export async function deleteFile(change: Change, id: string): Promise<string[]> {
  const { db } = change;
  const { name, sha256 } = await readOwnFile(change, id);

  const use = await db
    .selectFrom('attachments')
    .select('requestId')
    .where('fileId', '=', id)
    .limit(1)
    .executeTakeFirst();

  if (use) {
    throw new HttpError('file_in_use', 'A request uses this file, so it cannot be deleted.');
  }

  const thumbnail = await db
    .deleteFrom('thumbnails')
    .where('fileId', '=', id)
    .returning('storageKey')
    .executeTakeFirst();
  const keys = thumbnail?.storageKey ? [id, thumbnail.storageKey] : [id];

  for (const key of keys) {
    await markBlobForDeletion(db, key);
  }

  await db.deleteFrom('uploads').where('id', '=', id).execute();
  await db.deleteFrom('files').where('id', '=', id).execute();
  await recordAudit(change, 'file.deleted', id, { name, sha256 });
  publish(change, { event: { type: 'files' }, to: [change.actor.id] });

  return keys;
}

async function readOwnFile(change: Change, id: string): Promise<FileRow> {
  const [file] = await findOwnFiles(change, [id]);

  if (!file) {
    throw notFound();
  }

  return file;
}

function nameColumns(name: string): Pick<FileRow, 'name' | 'searchText' | 'sortName'> {
  return { name, searchText: toSearchText(name), sortName: toSortName(name) };
}
