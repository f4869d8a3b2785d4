import type { BulkOutcome } from '@contract/requests/bulkDecisions';
import type { BulkDecision, Decision } from '@contract/requests/requestInputs';
import type { RequestStatus } from '@contract/requests/requests';
import type { Change } from '@server/platform/Change';
import type { RequestRow } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';

import { advance } from '../rules/approval';
import { countOne } from '../store/counters';
import { beginTransition, finishTransition } from './transition';

const verdicts = { approve: 'approved', reject: 'rejected', return: 'returned' } as const;

/** Decides the current step, and returns the status that the request then has. */
export async function decideRequest(
  change: Change,
  id: string,
  { decision, version, comment }: Decision,
): Promise<RequestStatus> {
  const move = { kind: verdicts[decision] };
  const situation = await beginTransition(change, id, move.kind, version);

  await recordDecider(change, situation.row);
  await finishTransition(change, situation, move, comment);

  return advance(situation, move).status;
}

async function recordDecider({ db, actor, at }: Change, { id, round }: RequestRow): Promise<void> {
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
    await countOne(db, `decidedBy:${actor.id}`);
  }
}

/** A decision is refused before it writes anything, so one row's refusal leaves the rest alone. */
export async function decideEach(
  change: Change,
  { items, ...decision }: BulkDecision,
): Promise<BulkOutcome[]> {
  const outcomes: BulkOutcome[] = [];

  for (const { id, version } of items) {
    try {
      outcomes.push({ id, status: await decideRequest(change, id, { ...decision, version }) });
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
