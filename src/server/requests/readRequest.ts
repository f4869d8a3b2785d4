import { sql } from 'kysely';

import type { RequestDetail } from '@contract/requestDetail';
import type { User } from '@contract/session';

import type { Database } from '../db/tables';
import { notFound } from '../problems/ProblemError';
import { waitingFor } from './access';
import { readAttachments } from './attachments';
import { selectSummaries, toSummary } from './summaries';
import { readTimeline } from './timeline';

export async function readRequest(db: Database, reader: User, id: string): Promise<RequestDetail> {
  const row = await selectSummaries(db, reader)
    .select(['requests.description', sql`${waitingFor(reader)}`.as('isWaitingForReader')])
    .where('requests.id', '=', id)
    .executeTakeFirstOrThrow(notFound);

  return {
    ...toSummary(row),
    description: row.description,
    files: await readAttachments(db, id),
    timeline: await readTimeline(db, id),
    can: { decide: Boolean(row.isWaitingForReader) },
  };
}
