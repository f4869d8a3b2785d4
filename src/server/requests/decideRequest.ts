import type { BulkOutcome } from '@contract/bulkDecisions';
import type { BulkDecision, Decision } from '@contract/inputs/requests';
import type { RequestStatus } from '@contract/requests';

import type { Change } from '../changes/Change';
import type { RequestRow } from '../db/tables';
import { ProblemError } from '../problems/ProblemError';
import { advance } from './approval';
import { countOne } from './counters';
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

  await recordDecider(change, situation.row);
  await finishMove(change, situation, move, comment);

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
      if (!(error instanceof ProblemError)) {
        throw error;
      }

      const { code, message, particulars } = error;

      outcomes.push({ id, problem: { code, detail: message, params: particulars.params } });
    }
  }

  return outcomes;
}
