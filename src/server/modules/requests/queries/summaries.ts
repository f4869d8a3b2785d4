import { type SelectQueryBuilder, sql } from 'kysely';

import type { User } from '@contract/auth/session';
import type { RequestSummary } from '@contract/requests/requests';
import type { Database, Tables } from '@server/platform/db/tables';
import { toIsoString } from '@server/platform/lists/calendar';

import { visibleTo } from '../access';
import { amountOf } from '../store/content';
import type { RequestRow } from '../tables';

const columns = [
  'id',
  'number',
  'type',
  'title',
  'minorUnits',
  'currency',
  'status',
  'version',
  'authorId',
  'createdAt',
  'updatedAt',
  'reference',
  'dueAt',
  'wasStuck',
] as const;

export interface SummaryRow extends Pick<RequestRow, (typeof columns)[number]> {
  authorName: string;
  attachmentCount: number;
}

export type SummaryQuery = SelectQueryBuilder<Tables, 'requests', SummaryRow>;

/** Every list of requests starts here, so none can skip the visibility check. */
export function selectSummaries(db: Database, reader: User, numbers?: number[]): SummaryQuery {
  return (numbers ? selectNumbered(db, numbers) : db.selectFrom('requests'))
    .where(visibleTo(reader))
    .select(columns.map((column) => `requests.${column}` as const))
    .select((select) => [
      select
        .selectFrom('users')
        .select('users.name')
        .whereRef('users.id', '=', 'requests.authorId')
        .$asScalar()
        .$notNull()
        .as('authorName'),
      select
        .selectFrom('attachments')
        .select(select.fn.countAll<number>().as('count'))
        .whereRef('attachments.requestId', '=', 'requests.id')
        .whereRef('attachments.round', '=', 'requests.round')
        .$asScalar()
        .$notNull()
        .as('attachmentCount'),
    ]);
}

/** The limit stops SQLite from flattening this subquery and choosing another join order. */
function selectNumbered(
  db: Database,
  numbers: number[],
): SelectQueryBuilder<Tables, 'requests', object> {
  const numbered = db
    .selectFrom('requests')
    .selectAll()
    .where('number', 'in', sql<number>`(select value from json_each(${JSON.stringify(numbers)}))`)
    .limit(numbers.length);

  return db.selectFrom(numbered.as('requests'));
}

export function toSummary(row: SummaryRow, isStuck: boolean, now: number): RequestSummary {
  return {
    id: row.id,
    number: row.number,
    type: row.type,
    title: row.title,
    amount: amountOf(row),
    currency: row.currency,
    status: row.status,
    version: row.version,
    isStuck,
    ...(row.reference !== null && { reference: row.reference }),
    ...(row.dueAt !== null && {
      dueAt: toIsoString(row.dueAt),
      isOverdue: row.dueAt <= now,
    }),
    author: { id: row.authorId, name: row.authorName },
    attachmentCount: row.attachmentCount,
    createdAt: toIsoString(row.createdAt),
    updatedAt: toIsoString(row.updatedAt),
  };
}
