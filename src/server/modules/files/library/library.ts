import type { User } from '@contract/auth/session';
import type { FileSort, LibraryFile } from '@contract/files/files';
import type { FileQuery } from '@contract/files/inputs';
import type { Page } from '@contract/http/lists';
import { notFound } from '@server/platform/errors/HttpError';
import type { Order } from '@server/platform/lists/List';
import { readPage } from '@server/platform/lists/readPage';
import { matchesWords } from '@server/platform/lists/search';

import { toStoredFile } from '../files';
import { type FileScope, findSharedName, findUsedIds } from '../fileUsage';
import type { FileRow } from '../tables';

const orders: Record<FileSort, Order & { sortColumn: keyof FileRow }> = {
  newest: { sortColumn: 'createdAt' },
  oldest: { sortColumn: 'createdAt', isAscending: true },
  name: { sortColumn: 'sortName', isAscending: true, sortKeyType: 'string' },
  largest: { sortColumn: 'size' },
};

export async function listOwnFiles(
  scope: FileScope,
  user: User,
  query: FileQuery,
): Promise<Page<LibraryFile>> {
  const rows = scope.db
    .selectFrom('files')
    .selectAll()
    .where('ownerId', '=', user.id)
    .where(matchesWords('files.searchText', query.q));

  const page = await readPage(scope.db, { rows, ...orders[query.sort], idColumn: 'id' }, query);
  const attachedIds = await findUsedIds(
    scope,
    page.items.map(({ id }) => id),
  );

  return { ...page, items: page.items.map((row) => toLibraryFile(row, attachedIds)) };
}

export async function readLibraryFile(
  scope: FileScope,
  user: User,
  id: string,
): Promise<LibraryFile> {
  const row = await findReadableFile(scope, user, id);

  return toLibraryFile(row, await findUsedIds(scope, [id]));
}

/** A file may be read by its owner, and by those with whom another module shares it. */
export async function findReadableFile(scope: FileScope, user: User, id: string): Promise<FileRow> {
  const file = await scope.db
    .selectFrom('files')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirstOrThrow(notFound);

  if (file.ownerId === user.id) {
    return file;
  }

  const name = await findSharedName(scope, user, id);

  if (name === undefined) {
    throw notFound();
  }

  return { ...file, name };
}

function toLibraryFile(row: FileRow, attachedIds: Set<string>): LibraryFile {
  return { ...toStoredFile(row), isAttached: attachedIds.has(row.id) };
}
