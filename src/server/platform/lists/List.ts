import {
  type Compilable,
  type Expression,
  type SelectQueryBuilder,
  sql,
  type StringReference,
} from 'kysely';

import { type PlaceholderFor, prepare, type Prepared } from '../db/prepare';
import type { Database } from '../db/tables';
import type { Cursor, Position, SortKeyType } from './cursor';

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
  /** An optional faster query for the row count. */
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

/** Caches the compiled queries of a list that is read repeatedly, as in an export or a refresh. */
const preparedByList = new WeakMap<object, Map<string, unknown>>();

/** Reads a list's rows on one side of a cursor, nearest first. */
export function readRows<Schema, Table extends keyof Schema, Row>(
  db: Database,
  list: List<Schema, Table, Row>,
  cursor: Cursor | undefined,
  count: number,
): Promise<(Row & Position)[]> {
  const select = prepareOnce(
    list,
    `${cursor?.side} ${count}`,
    (_db, placeholder: PlaceholderFor<Partial<Position>>) => {
      const sortKey = sql.ref<Position['sortKey']>(list.sortColumn);
      const id = sql.ref<string>(list.idColumn);
      const { forward, backward } = list.isAscending ? scans.ascending : scans.descending;
      const { direction, comparison } = cursor?.side === 'upTo' ? backward : forward;

      const isOnSide = sql<boolean>`(${sortKey}, ${id}) ${sql.raw(comparison)} (${placeholder('sortKey')}, ${placeholder('id')})`;

      return (
        (cursor ? list.rows.where(isOnSide) : list.rows)
          .select(sortKey.as('sortKey'))
          .orderBy(sortKey, direction)
          .orderBy(id, direction)
          // With a bound limit, SQLite would plan the query again at every run.
          .limit(sql.lit(count))
      );
    },
  );

  return select(db, cursor ?? {}) as Promise<(Row & Position)[]>;
}

/** The count may be capped at any value past the limit. */
export async function countRows<Schema, Table extends keyof Schema, Row>(
  db: Database,
  list: List<Schema, Table, Row>,
  limit: number,
): Promise<number> {
  const select = prepareOnce(
    list,
    `count ${limit}`,
    () => list.count ?? countOf(db, list.rows, limit),
  );
  const [row] = await select(db);

  return row?.count ?? 0;
}

function countOf<Schema, Table extends keyof Schema, Row>(
  db: Database,
  rows: SelectQueryBuilder<Schema, Table, Row>,
  limit: number,
): CountQuery {
  const counted = rows
    .clearSelect()
    .select(sql.lit(1).as('one'))
    .limit(sql.lit(limit + 1));

  return db
    .selectFrom(sql`${counted}`.as('counted'))
    .select(({ fn }) => fn.countAll<number>().as('count'));
}

function prepareOnce<Row, Values = void>(
  list: object,
  shape: string,
  build: (db: Database, placeholder: PlaceholderFor<Values>) => Compilable<Row>,
): Prepared<Row, Values> {
  const prepared = preparedByList.get(list) ?? new Map<string, unknown>();

  if (!prepared.has(shape)) {
    preparedByList.set(list, prepared.set(shape, prepare(build)));
  }

  return prepared.get(shape) as Prepared<Row, Values>;
}
