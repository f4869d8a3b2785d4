import type { StoredFile } from '@contract/files';
import type { ListQuery } from '@contract/inputs/lists';
import type { Page } from '@contract/lists';
import type { User } from '@contract/session';

import { recordAudit } from '../changes/audit';
import type { Change } from '../changes/Change';
import type { Database, FileRow } from '../db/tables';
import { readPage } from '../lists/readPage';
import { matchesWords, toSearchText } from '../lists/search';
import { notFound } from '../problems/ProblemError';
import { visibleTo } from '../requests/access';
import type { Content } from './storeContent';
import { finishFile } from './unfinishedFiles';

export function toStoredFile({ id, name, size, type, sha256, createdAt }: FileRow): StoredFile {
  const url = `/api/files/${id}/content`;

  return {
    id,
    url,
    thumbnailUrl: null,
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
  const row: FileRow = {
    ...file,
    ownerId: actor.id,
    searchText: toSearchText(file.name),
    createdAt: at,
  };

  await finishFile(db, file.id);
  await db.insertInto('files').values(row).execute();
  await recordAudit(change, 'file.uploaded', file.id, { name: file.name, sha256: file.sha256 });

  return toStoredFile(row);
}

export async function listOwnFiles(
  db: Database,
  user: User,
  query: ListQuery,
): Promise<Page<StoredFile>> {
  const rows = db
    .selectFrom('files')
    .selectAll()
    .where('ownerId', '=', user.id)
    .where(matchesWords('files.searchText', query.q));

  const page = await readPage(db, { rows, sortColumn: 'createdAt', idColumn: 'id' }, query);

  return { ...page, items: page.items.map(toStoredFile) };
}

/** A file may be read by its owner, and by whoever may see a request that it is attached to. */
export function findReadableFile(db: Database, user: User, id: string): Promise<FileRow> {
  const visibleUses = db
    .selectFrom('attachments')
    .innerJoin('requests', 'requests.id', 'attachments.requestId')
    .select('requests.id')
    .where('attachments.fileId', '=', id)
    .where(visibleTo(user));

  return db
    .selectFrom('files')
    .selectAll()
    .where('id', '=', id)
    .where((where) => where.or([where('ownerId', '=', user.id), where.exists(visibleUses)]))
    .executeTakeFirstOrThrow(notFound);
}
