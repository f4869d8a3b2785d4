import type { BulkOutcome } from '@contract/bulkDecisions';
import type { BulkDecision, Decision } from '@contract/inputs/requests';
import type { RequestStatus } from '@contract/requests';

import type { Change } from '../changes/Change';
import { ProblemError } from '../problems/ProblemError';
import { advance } from './approval';
import { beginMove, finishMove } from './makeMove';

const verdicts = { approve: 'approved', reject: 'rejected', return: 'returned' } as const;

/** Decides the current step, and returns the status that the request then has. */
export async function decideRequest(
  change: Change,
  id: string,
  { decision, version, comment }: Decision,
): Promise<RequestStatus> {
  const move = { kind: verdicts[decision] };
  const situation = await beginMove(change, id, move.kind, version);
  const signature = { round: situation.row.round, decidedAt: change.at };

  await change.db
    .insertInto('requestDeciders')
    .values({ requestId: id, userId: change.actor.id, ...signature })
    .onConflict((conflict) => conflict.columns(['requestId', 'userId']).doUpdateSet(signature))
    .execute();

  await finishMove(change, situation, move, comment);

  return advance(situation, move).status;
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
      if (!(error instanceof ProblemError)) {
        throw error;
      }

      const { code, message, particulars } = error;

      outcomes.push({ id, problem: { code, detail: message, params: particulars.params } });
    }
  }

  return outcomes;
}
