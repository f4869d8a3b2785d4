import { type AliasableExpression, sql } from 'kysely';

import { newId } from '../db/ids';
import { type PlaceholderFor, prepare } from '../db/prepare';
import type { Database } from '../db/tables';
import type { Transaction } from '../transaction';
import type { Job } from './Job';

interface JobValues {
  jobId: string;
  queuedAt: number;
}

/**
 * Queues a job only if a query finds its payload, in at most one row. That is one statement whose
 * result nobody reads, so on PostgreSQL it costs the transaction no round trip.
 */
export function prepareEnqueue<Values>(
  job: Job,
  selectPayload: (
    db: Database,
    placeholder: PlaceholderFor<Values & JobValues>,
  ) => AliasableExpression<{ payload: string }>,
): (tx: Transaction, values: Values) => Promise<void> {
  const insert = prepare((db, placeholder: PlaceholderFor<Values & JobValues>) => {
    const at = sql`cast(${placeholder('queuedAt')} as bigint)`;

    return db
      .insertInto('jobs')
      .columns([
        'id',
        'name',
        'payload',
        'searchText',
        'attempts',
        'claimedUntil',
        'dueAt',
        'createdAt',
      ])
      .expression(
        sql`select ${placeholder('jobId')}, ${sql.lit(job.name)}, payload, '', 0, 0, ${at}, ${at}
          from ${selectPayload(db, placeholder).as('found')}`,
      );
  });

  return async ({ db, at }, values) =>
    void (await insert(db, { ...values, jobId: newId(), queuedAt: at }));
}
