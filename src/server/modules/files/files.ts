import type { StoredFile } from '@contract/files/files';
import type { FileRename } from '@contract/files/inputs';
import { limits } from '@contract/limits';
import { recordAudit } from '@server/modules/audit';
import { HttpError, notFound } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import { assertVersion } from '@server/platform/http/versions';
import { toSearchText } from '@server/platform/lists/search';
import { markBlobForDeletion } from '@server/platform/storage/orphanedBlobs';
import type { ActorTransaction } from '@server/platform/transaction';

import { findUsedIds } from './fileUsage';
import type { Content } from './previews/describeContent';
import { mayHaveThumbnail } from './previews/images';
import type { FileRow } from './tables';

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

/** Adds a file row, owned by the actor, for a blob that is already in storage. */
export async function addFile(
  tx: ActorTransaction,
  file: Content & Pick<FileRow, 'id' | 'name'>,
): Promise<StoredFile> {
  const { db, actor, at } = tx;
  const row: FileRow = { ...file, ...nameColumns(file.name), ownerId: actor.id, createdAt: at };

  await db.insertInto('files').values(row).execute();
  await recordAudit(tx, 'file.uploaded', file.id, { name: file.name, sha256: file.sha256 });
  publish(tx, { type: 'files' }, [tx.actor.id]);

  return toStoredFile(row);
}

/** Those of the files that are the actor's. */
export function findOwnFiles({ db, actor }: ActorTransaction, ids: string[]): Promise<FileRow[]> {
  return db
    .selectFrom('files')
    .selectAll()
    .where('ownerId', '=', actor.id)
    .where('id', 'in', ids)
    .execute();
}

export async function renameFile(
  tx: ActorTransaction,
  id: string,
  { name, expectedName }: FileRename,
): Promise<void> {
  const file = await readOwnFile(tx, id);

  assertVersion(expectedName, file.name);

  await tx.db.updateTable('files').set(nameColumns(name)).where('id', '=', id).execute();
  await recordAudit(tx, 'file.renamed', id, { name, formerName: file.name });
  publish(tx, { type: 'files' }, [tx.actor.id]);
}

/** Returns the keys to give to `removeBlobs` once this has committed. */
export async function deleteFile(tx: ActorTransaction, id: string): Promise<string[]> {
  const { db } = tx;
  const { name, sha256 } = await readOwnFile(tx, id);

  const used = await findUsedIds({ ...tx.context, db }, [id]);

  if (used.has(id)) {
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
  await recordAudit(tx, 'file.deleted', id, { name, sha256 });
  publish(tx, { type: 'files' }, [tx.actor.id]);

  return keys;
}

async function readOwnFile(tx: ActorTransaction, id: string): Promise<FileRow> {
  const [file] = await findOwnFiles(tx, [id]);

  if (!file) {
    throw notFound();
  }

  return file;
}

function nameColumns(name: string): Pick<FileRow, 'name' | 'searchText' | 'sortName'> {
  return { name, searchText: toSearchText(name), sortName: toSortName(name) };
}

/** Sorts as people expect: without regard to case or accents, and "scan 2" before "scan 10". */
function toSortName(name: string): string {
  return toSearchText(name)
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .replace(/0*(\d+)/g, (_all, digits: string) => String(digits.length).padStart(3, '0') + digits)
    .slice(0, limits.fileNameLength)
    .toWellFormed();
}
