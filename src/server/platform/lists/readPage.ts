import { setImmediate } from 'node:timers/promises';

import type { ListQuery } from '@contract/http/listInputs';
import type { Page } from '@contract/http/lists';
import { limits } from '@contract/limits';

import type { Database } from '../db/tables';
import { type Cursor, decodeCursor, encodeCursor, type Position } from './cursor';
import { countRows, type List, readRows } from './List';

type Slice<Row> = Pick<Page<Row>, 'items' | 'nextCursor' | 'previousCursor'>;

type ReadRows<Row> = (cursor: Cursor | undefined, count: number) => Promise<(Row & Position)[]>;

/** Keyset pagination, so concurrent inserts and deletes never repeat or skip other rows. */
export async function readPage<Schema, Table extends keyof Schema, Row extends { id: string }>(
  db: Database,
  list: List<Schema, Table, Row>,
  { cursor: cursorText, limit, countLimit = limits.countedRows }: ListQuery,
): Promise<Page<Row>> {
  const cursor = cursorText ? decodeCursor(cursorText, list.sortKeyType ?? 'number') : undefined;
  const read: ReadRows<Row> = (from, count) => readRows(db, list, from, count);

  const slice =
    cursor?.side === 'upTo'
      ? await readBackward(read, cursor, limit)
      : await readForward(read, cursor, limit);

  const seen = slice.items.length + (slice.nextCursor ? 1 : 0);
  const isOnlyPage = !cursor && !slice.nextCursor;
  const count = isOnlyPage || seen > countLimit ? seen : await countRows(db, list, countLimit);

  return { ...slice, total: Math.min(count, countLimit), totalIsCapped: count > countLimit };
}

/** The whole list, a page's worth at a time. In between, the database is free for other calls. */
export async function* readAll<Schema, Table extends keyof Schema, Row extends { id: string }>(
  db: Database,
  list: List<Schema, Table, Row>,
): AsyncGenerator<Row> {
  let cursor: Cursor | undefined;

  do {
    const rows = await readRows(db, list, cursor, limits.pageRows);
    const last = rows[limits.pageRows - 1];

    yield* rows;
    cursor = last && { side: 'after', sortKey: last.sortKey, id: last.id };

    // SQLite queries are synchronous, so yield to the event loop.
    await setImmediate();
  } while (cursor);
}

async function readForward<Row>(
  read: ReadRows<Row>,
  cursor: Cursor | undefined,
  limit: number,
): Promise<Slice<Row>> {
  const rows = await read(cursor, limit + 1);
  const items = rows.slice(0, limit);
  const last = items.at(-1);

  // An empty page always links back, so that the user is not left at a dead end.
  const hasPrevious = cursor && (!last || (await hasRows(read, { ...cursor, side: 'upTo' })));

  return {
    items,
    nextCursor: last && rows.length > limit ? encodeCursor('after', last) : null,
    previousCursor: hasPrevious ? encodeCursor('upTo', cursor) : null,
  };
}

async function readBackward<Row>(
  read: ReadRows<Row>,
  cursor: Cursor,
  limit: number,
): Promise<Slice<Row>> {
  const rows = await read(cursor, limit + 1);
  const rowBefore = rows[limit];

  // Paging back has reached the top of the list, so return a full first page.
  if (!rowBefore) {
    return readForward(read, undefined, limit);
  }

  const hasNext = await hasRows(read, { ...cursor, side: 'after' });

  return {
    items: rows.slice(0, limit).reverse(),
    nextCursor: hasNext ? encodeCursor('after', cursor) : null,
    previousCursor: encodeCursor('upTo', rowBefore),
  };
}

async function hasRows<Row>(read: ReadRows<Row>, cursor: Cursor): Promise<boolean> {
  const rows = await read(cursor, 1);

  return rows.length > 0;
}
