import type { ActorTransaction } from '@server/platform/transaction';

import { saveAudience } from '../audiences';
import { advance, currentStep, type Transition } from '../rules/approval';
import { readApprovalState, type StoredApprovalState } from '../store/approvalState';
import { addQueueTotals, queueTotalsOf } from '../store/queueTotals';
import { recordTimelineEntry } from '../store/timeline';
import { assertTransitionAllowed } from './transitionErrors';

/** Loads the request's state, and throws if the transition is not allowed. */
export async function beginTransition(
  { db, actor }: ActorTransaction,
  id: string,
  kind: Transition['kind'],
  version: number,
): Promise<StoredApprovalState> {
  const state = await readApprovalState(db, actor, id);

  await assertTransitionAllowed(db, state, kind, version);

  return state;
}

export async function finishTransition(
  tx: ActorTransaction,
  state: StoredApprovalState,
  transition: Transition,
  comment?: string,
): Promise<void> {
  const { db, at } = tx;
  const { row, approval } = state;
  const next = advance(state, transition);
  const nextStep = currentStep(next);
  const queueId = nextStep ? await saveAudience(db, [nextStep]) : null;
  const isDecided = next.status === 'approved' || next.status === 'rejected';
  const isByAuthor = transition.kind === 'resubmitted' || transition.kind === 'withdrawn';

  await db
    .updateTable('requests')
    .set({
      status: next.status,
      steps: JSON.stringify(next.steps),
      queueId,
      version: row.version + 1,
      updatedAt: at,
      decidedAt: isDecided ? at : null,
    })
    .where('id', '=', row.id)
    .execute();

  await addQueueTotals(tx, queueTotalsOf({ ...approval, queueId: row.queueId }, -1));
  await addQueueTotals(tx, queueTotalsOf({ ...next, queueId }, 1));

  await recordTimelineEntry(tx, row.id, {
    kind: transition.kind,
    step: isByAuthor ? undefined : currentStep(approval)?.name,
    assigneeId: transition.kind === 'reassigned' ? transition.assignee.id : undefined,
    comment,
  });
}
