import { setImmediate } from 'node:timers/promises';

import { type Compilable, type Expression, type SelectQueryBuilder, sql, type StringReference } from 'kysely';

import type { ListQuery } from '@contract/inputs/lists';
import { limits } from '@contract/limits';
import type { Page } from '@contract/lists';

import type { Database } from '../db/tables';
import { type Cursor, decodeCursor, encodeCursor, type Position, type SortKeyType } from './cursor';

/** By default, a list descends by a number. */
export interface Order {
  isAscending?: boolean;
  sortKeyType?: SortKeyType;
}

/** Rows in the order of one column, with the id to break ties. */
export interface List<Schema, Table extends keyof Schema, Row> extends Order {
  rows: SelectQueryBuilder<Schema, Table, Row>;
  sortColumn: StringReference<Schema, Table>;
  idColumn: StringReference<Schema, Table>;
  /** A quicker way to the number of rows than reading them. */
  count?: CountQuery | undefined;
}

export type CountQuery = Compilable<{ count: number }> & Expression<{ count: number }>;

const scans = {
  ascending: {
    forward: { direction: 'asc', comparison: '>' },
    backward: { direction: 'desc', comparison: '<=' },
  },
  descending: {
    forward: { direction: 'desc', comparison: '<' },
    backward: { direction: 'asc', comparison: '>=' },
  },
} as const;

type Slice<Row> = Pick<Page<Row>, 'items' | 'nextCursor' | 'previousCursor'>;

/** Reads a list's rows on one side of a cursor, nearest first. */
type ReadRows<Row> = (cursor: Cursor | undefined, count: number) => Promise<(Row & Position)[]>;

/** Pages by keyset, so rows that come and go meanwhile make no others repeat or be skipped. */
export async function readPage<Schema, Table extends keyof Schema, Row extends { id: string }>(
  db: Database,
  list: List<Schema, Table, Row>,
  { cursor: cursorText, limit, countLimit = limits.countedRows }: ListQuery,
): Promise<Page<Row>> {
  const cursor = cursorText ? decodeCursor(cursorText, list.sortKeyType ?? 'number') : undefined;
  const readRows = rowReader(list);

  const slice =
    cursor?.side === 'upTo'
      ? await readBackward(readRows, cursor, limit)
      : await readForward(readRows, cursor, limit);

  const isAll = !cursor && slice.nextCursor === null;
  const { rows } = isAll ? { rows: [] } : await db.executeQuery((list.count ?? countOf(db, list.rows, countLimit)).compile());
  const count = rows[0]?.count ?? slice.items.length;

  return { ...slice, total: Math.min(count, countLimit), totalIsCapped: count > countLimit };
}

/** It stops one past the limit. */
export function countOf<Schema, Table extends keyof Schema, Row>(
  db: Database,
  rows: SelectQueryBuilder<Schema, Table, Row>,
  limit: number = limits.countedRows,
): CountQuery {
  const counted = rows.clearSelect().select(sql.lit(1).as('one')).limit(sql.lit(limit + 1));

  return db.selectFrom(sql`${counted}`.as('counted')).select(({ fn }) => fn.countAll<number>().as('count'));
}

/** The whole list, a page's worth at a time. In between, the database is free for other calls. */
export async function* readAll<Schema, Table extends keyof Schema, Row extends { id: string }>(
  list: List<Schema, Table, Row>,
): AsyncGenerator<Row> {
  const readRows = rowReader(list);
  let cursor: Cursor | undefined;

  do {
    const rows = await readRows(cursor, limits.pageRows);
    const last = rows[limits.pageRows - 1];

    yield* rows;
    cursor = last && { side: 'after', sortKey: last.sortKey, id: last.id };

    // SQLite answers without waiting, so nothing else would get a turn.
    await setImmediate();
  } while (cursor);
}

function rowReader<Schema, Table extends keyof Schema, Row extends { id: string }>(
  list: List<Schema, Table, Row>,
): ReadRows<Row> {
  const sortKey = sql.ref<Position['sortKey']>(list.sortColumn);
  const id = sql.ref<string>(list.idColumn);

  const { forward, backward } = list.isAscending ? scans.ascending : scans.descending;

  return async (cursor, count) => {
    const { direction, comparison } = cursor?.side === 'upTo' ? backward : forward;

    const onSide = cursor
      ? list.rows.where(
          sql<boolean>`(${sortKey}, ${id}) ${sql.raw(comparison)} (${cursor.sortKey}, ${cursor.id})`,
        )
      : list.rows;

    const rows = await onSide
      .select(sortKey.as('sortKey'))
      .orderBy(sortKey, direction)
      .orderBy(id, direction)
      .limit(sql.lit(count))
      .execute();

    return rows as (Row & Position)[];
  };
}

async function readForward<Row>(
  readRows: ReadRows<Row>,
  cursor: Cursor | undefined,
  limit: number,
): Promise<Slice<Row>> {
  const rows = await readRows(cursor, limit + 1);
  const items = rows.slice(0, limit);
  const last = items.at(-1);

  // A page whose rows have all gone always points back, so that the reader is never stranded.
  const hasPrevious = cursor && (!last || (await hasRows(readRows, { ...cursor, side: 'upTo' })));

  return {
    items,
    nextCursor: last && rows.length > limit ? encodeCursor('after', last) : null,
    previousCursor: hasPrevious ? encodeCursor('upTo', cursor) : null,
  };
}

async function readBackward<Row>(
  readRows: ReadRows<Row>,
  cursor: Cursor,
  limit: number,
): Promise<Slice<Row>> {
  const rows = await readRows(cursor, limit + 1);
  const rowBefore = rows[limit];

  // The top of the list is in reach, so this is the first page, and that is always full.
  if (!rowBefore) {
    return readForward(readRows, undefined, limit);
  }

  const hasNext = await hasRows(readRows, { ...cursor, side: 'after' });

  return {
    items: rows.slice(0, limit).reverse(),
    nextCursor: hasNext ? encodeCursor('after', cursor) : null,
    previousCursor: encodeCursor('upTo', rowBefore),
  };
}

async function hasRows<Row>(readRows: ReadRows<Row>, cursor: Cursor): Promise<boolean> {
  const rows = await readRows(cursor, 1);

  return rows.length > 0;
}
