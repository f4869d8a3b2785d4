import { type SelectQueryBuilder, sql, type SqlBool } from 'kysely';

import type { RequestSummary } from '@contract/requests';
import type { User } from '@contract/session';

import type { Database, RequestRow, Tables } from '../db/tables';
import { isStuck, visibleTo } from './access';
import { amountOf } from './content';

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
] as const;

export interface SummaryRow extends Pick<RequestRow, (typeof columns)[number]> {
  authorName: string;
  attachmentCount: number;
  isStuck: SqlBool;
}

export type SummaryQuery = SelectQueryBuilder<Tables, 'requests', SummaryRow>;

/** Every list of requests starts here, so none can forget to ask who is reading. */
export function selectSummaries(db: Database, reader: User): SummaryQuery {
  return db
    .selectFrom('requests')
    .where(visibleTo(reader))
    .select(columns.map((column) => `requests.${column}` as const))
    .select((select) => [
      sql<SqlBool>`${isStuck()}`.as('isStuck'),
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

export function toSummary(row: SummaryRow): RequestSummary {
  return {
    id: row.id,
    number: row.number,
    type: row.type,
    title: row.title,
    amount: amountOf(row),
    currency: row.currency,
    status: row.status,
    version: row.version,
    isStuck: Boolean(row.isStuck),
    author: { id: row.authorId, name: row.authorName },
    attachmentCount: row.attachmentCount,
    createdAt: new Date(row.createdAt).toISOString(),
    updatedAt: new Date(row.updatedAt).toISOString(),
  };
}
