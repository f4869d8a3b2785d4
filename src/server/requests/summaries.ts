import type { SelectQueryBuilder } from 'kysely';

import { toDecimal } from '@contract/money';
import type { RequestSummary } from '@contract/requests';
import type { User } from '@contract/session';

import type { Database, RequestRow, Tables } from '../db/tables';
import { visibleTo } from './access';

interface SummaryRow extends Omit<RequestRow, 'description' | 'searchText'> {
  authorName: string;
  attachmentCount: number;
}

type SummaryQuery = SelectQueryBuilder<Tables, 'requests' | 'users', SummaryRow>;

/** Every read of requests starts here, so none can forget to ask who is reading. */
export function selectSummaries(db: Database, reader: User): SummaryQuery {
  return db
    .selectFrom('requests')
    .innerJoin('users', 'users.id', 'requests.authorId')
    .where(visibleTo(reader))
    .select((select) => [
      'requests.id',
      'requests.number',
      'requests.type',
      'requests.title',
      'requests.minorUnits',
      'requests.currency',
      'requests.status',
      'requests.version',
      'requests.authorId',
      'users.name as authorName',
      'requests.createdAt',
      'requests.updatedAt',
      select
        .selectFrom('attachments')
        .select(select.fn.countAll<number>().as('count'))
        .whereRef('attachments.requestId', '=', 'requests.id')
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
    amount: toDecimal(row.minorUnits, row.currency),
    currency: row.currency,
    status: row.status,
    version: row.version,
    author: { id: row.authorId, name: row.authorName },
    attachmentCount: row.attachmentCount,
    createdAt: new Date(row.createdAt).toISOString(),
    updatedAt: new Date(row.updatedAt).toISOString(),
  };
}
