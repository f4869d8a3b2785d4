import { setTimeout as pause } from 'node:timers/promises';

import type { RequestStatus } from '@contract/requests/requests';
import type { Context } from '@server/platform/context';
import { insertMany } from '@server/platform/db/insertMany';
import type { Job } from '@server/platform/jobs/Job';
import { enqueue } from '@server/platform/jobs/queue';
import { lockKeys, withTransaction, type Transaction } from '@server/platform/transaction';

import type { ChainEntryRow, RequestEventRow, RequestRow } from '../tables';
import { findHead, signEntry, type ChainHead } from './entries';
import { hasContent } from './format';
import { readSignedContents } from './signedContent';
import { signingKeyOf } from './signingKeys';

const BATCH_SIZE = 40;
const BATCHES_PER_JOB = 250;

/**
 * Builds the chains of locked requests that were stored without one, from their timelines. Each
 * entry says when it was sealed. `exceptEventId` is happening now, and the caller signs it.
 */
export async function sealRequests(
  { db, at, context }: Transaction,
  rows: RequestRow[],
  exceptEventId?: string,
): Promise<ChainEntryRow[]> {
  const key = signingKeyOf(context);
  const contentOf = await readSignedContents(db, rows);
  const entries: ChainEntryRow[] = [];

  const events = await db
    .selectFrom('requestEvents')
    .innerJoin('users as actor', 'actor.id', 'requestEvents.actorId')
    .leftJoin('users as assignee', 'assignee.id', 'requestEvents.assigneeId')
    .leftJoin('users as absentee', 'absentee.id', 'requestEvents.forId')
    .selectAll('requestEvents')
    .select(['actor.name as actorName', 'assignee.name as toName', 'absentee.name as forName'])
    .where(
      'requestId',
      'in',
      rows.map(({ id }) => id),
    )
    .orderBy('requestEvents.id')
    .execute();

  for (const row of rows) {
    const timeline = events.filter(({ requestId }) => requestId === row.id);
    const isApproved = row.status === 'approved' || row.status === 'cancelled';
    const finalApproval = isApproved && timeline.findLast(({ kind }) => kind === 'approved');
    let head: ChainEntryRow | undefined;
    let status: RequestStatus = 'pending';
    let round = 0;

    // Ids follow each server's own clock, and a chain must begin with its filing.
    timeline.sort((one, other) => Number(other.kind === 'filed') - Number(one.kind === 'filed'));

    for (const event of timeline.filter(({ id }) => id !== exceptEventId)) {
      const { kind } = event;

      status = event === finalApproval ? 'approved' : (statusAfter[kind] ?? status);

      head = signEntry(key, row.id, head, {
        kind,
        status,
        at: new Date(event.createdAt).toISOString(),
        sealedAt: new Date(at).toISOString(),
        actor: kind === 'escalated' ? null : { id: event.actorId, name: event.actorName },
        assignee: toPerson(event.assigneeId, event.toName),
        onBehalfOf: toPerson(event.forId, event.forName),
        step: event.step ?? undefined,
        comment: event.comment ?? undefined,
        content: hasContent(kind) ? await contentOf(row, ++round) : undefined,
      });

      entries.push(head);
    }
  }

  await insertMany(db, 'chainEntries', entries);

  return entries;
}

const statusAfter: Partial<Record<RequestEventRow['kind'], RequestStatus>> = {
  resubmitted: 'pending',
  rejected: 'rejected',
  returned: 'returned',
  withdrawn: 'withdrawn',
  cancelled: 'cancelled',
};

function toPerson(id: string | null, name: string | null) {
  return id === null || name === null ? undefined : { id, name };
}

/** Locks the requests, and seals those that have no chain. */
export async function sealIfMissing(tx: Transaction, ids: string[]): Promise<void> {
  await lockKeys(tx, ...ids.map((id) => `request:${id}`));

  const rows = await tx.db
    .selectFrom('requests')
    .selectAll()
    .where('id', 'in', ids)
    .where(({ not, exists, selectFrom }) =>
      not(
        exists(
          selectFrom('chainEntries').select('position').whereRef('requestId', '=', 'requests.id'),
        ),
      ),
    )
    .execute();

  if (rows.length > 0) {
    await sealRequests(tx, rows);
  }
}

/** Seals the request first, if the job has not come to it yet. */
export async function readHead(context: Context, id: string): Promise<ChainHead> {
  const head =
    (await findHead(context.db, id)) ??
    (await withTransaction(
      context,
      (tx) => sealIfMissing(tx, [id]).then(() => findHead(tx.db, id)),
      { lock: 'shared' },
    ));

  if (!head) {
    throw new Error(`The request ${id} has no timeline.`);
  }

  return head;
}

/** Seals the requests that were stored before chains were, newest first, while the site is in use. */
export const sealRequestsJob: Job = {
  name: 'requests.seal',
  async run(context, { payload }, signal) {
    let below = JSON.parse(payload) as number | null;

    for (let batch = 0; batch < BATCHES_PER_JOB; batch += 1) {
      const start = performance.now();

      const rows = await context.db
        .selectFrom('requests')
        .select(['id', 'number'])
        .$if(below !== null, (all) => all.where('number', '<', below ?? 0))
        .orderBy('number', 'desc')
        .limit(BATCH_SIZE)
        .execute();

      const ids = rows.map(({ id }) => id);

      if (ids.length === 0) {
        return;
      }

      await withTransaction(context, (tx) => sealIfMissing(tx, ids), { lock: 'shared' });
      below = rows.at(-1)?.number ?? 0;

      // Pauses as long as it worked, so that users' calls are not starved.
      await pause(performance.now() - start, undefined, { signal });
    }

    // A new job holds the progress, so a restart does not begin again.
    await withTransaction(context, (tx) => enqueue(tx, sealRequestsJob, [{ payload: below }]));
  },
};
