import type { BulkOutcome } from '@contract/requests/bulkDecisions';
import type { BulkDecision, Decision } from '@contract/requests/requestInputs';
import type { RequestStatus } from '@contract/requests/requests';
import { HttpError } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

import { advance } from '../rules/approval';
import { incrementCounter } from '../store/counters';
import type { RequestRow } from '../tables';
import { beginTransition, finishTransition } from './transition';

const outcomes = { approve: 'approved', reject: 'rejected', return: 'returned' } as const;

/** Decides the current step, and returns the status that the request then has. */
export async function decideRequest(
  tx: ActorTransaction,
  id: string,
  { decision, version, comment }: Decision,
): Promise<RequestStatus> {
  const transition = { kind: outcomes[decision] };
  const state = await beginTransition(tx, id, transition.kind, version);

  await recordDecider(tx, state.row);
  await finishTransition(tx, state, transition, comment);

  return advance(state, transition).status;
}

async function recordDecider(
  { db, actor, at }: ActorTransaction,
  { id, round }: RequestRow,
): Promise<void> {
  const decider = { requestId: id, userId: actor.id };
  const signature = { round, decidedAt: at };

  const earlier = await db
    .updateTable('requestDeciders')
    .set(signature)
    .where((where) => where.and(decider))
    .returning('userId')
    .executeTakeFirst();

  if (!earlier) {
    await db
      .insertInto('requestDeciders')
      .values({ ...decider, ...signature })
      .execute();
    await incrementCounter(db, `decidedBy:${actor.id}`);
  }
}

/**
 * A decision is validated before it writes anything, so one row's error does not affect the rest.
 */
export async function decideEach(
  tx: ActorTransaction,
  { items, ...decision }: BulkDecision,
): Promise<BulkOutcome[]> {
  const outcomes: BulkOutcome[] = [];

  for (const { id, version } of items) {
    try {
      outcomes.push({ id, status: await decideRequest(tx, id, { ...decision, version }) });
    } catch (error) {
      if (!(error instanceof HttpError)) {
        throw error;
      }

      const { code, message, details } = error;

      outcomes.push({ id, problem: { code, detail: message, params: details.params } });
    }
  }

  return outcomes;
}
