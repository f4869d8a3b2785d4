import type { User } from '@contract/auth/session';
import type { FileSort, LibraryFile } from '@contract/files/files';
import type { FileQuery } from '@contract/files/inputs';
import type { Page } from '@contract/http/lists';
import { visibleTo } from '@server/modules/requests/access';
import type { Database, FileRow } from '@server/platform/db/tables';
import { notFound } from '@server/platform/errors/HttpError';
import type { Order } from '@server/platform/lists/List';
import { readPage } from '@server/platform/lists/readPage';
import { matchesWords } from '@server/platform/lists/search';

import { toStoredFile } from '../files';

const orders: Record<FileSort, Order & { sortColumn: keyof FileRow }> = {
  newest: { sortColumn: 'createdAt' },
  oldest: { sortColumn: 'createdAt', isAscending: true },
  name: { sortColumn: 'sortName', isAscending: true, sortKeyType: 'string' },
  largest: { sortColumn: 'size' },
};

export async function listOwnFiles(
  db: Database,
  user: User,
  query: FileQuery,
): Promise<Page<LibraryFile>> {
  const rows = db
    .selectFrom('files')
    .selectAll()
    .where('ownerId', '=', user.id)
    .where(matchesWords('files.searchText', query.q));

  const page = await readPage(db, { rows, ...orders[query.sort], idColumn: 'id' }, query);
  const attachedIds = await findAttachedIds(db, page.items);

  return { ...page, items: page.items.map((row) => toLibraryFile(row, attachedIds)) };
}

export async function readLibraryFile(db: Database, user: User, id: string): Promise<LibraryFile> {
  const row = await findReadableFile(db, user, id);

  return toLibraryFile(row, await findAttachedIds(db, [row]));
}

/**
 * A file may be read by its owner, and by whoever may see a request that it is attached to. They
 * know it by the name that it was filed with.
 */
export async function findReadableFile(db: Database, user: User, id: string): Promise<FileRow> {
  const file = await db
    .selectFrom('files')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirstOrThrow(notFound);

  if (file.ownerId === user.id) {
    return file;
  }

  const { name } = await db
    .selectFrom('attachments')
    .innerJoin('requests', 'requests.id', 'attachments.requestId')
    .select('attachments.name')
    .where('attachments.fileId', '=', id)
    .where(visibleTo(user))
    .orderBy('requests.number', 'desc')
    .limit(1)
    .executeTakeFirstOrThrow(notFound);

  return { ...file, name };
}

async function findAttachedIds(db: Database, files: FileRow[]): Promise<Set<string>> {
  const ids = files.map(({ id }) => id);

  if (ids.length === 0) {
    return new Set();
  }

  const uses = await db
    .selectFrom('attachments')
    .select('fileId')
    .distinct()
    .where('fileId', 'in', ids)
    .execute();

  return new Set(uses.map(({ fileId }) => fileId));
}

function toLibraryFile(row: FileRow, attachedIds: Set<string>): LibraryFile {
  return { ...toStoredFile(row), isAttached: attachedIds.has(row.id) };
}
