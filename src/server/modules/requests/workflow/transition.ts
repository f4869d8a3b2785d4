import { tallyDecision } from '@server/modules/dashboard/decisionTotals';
import type { Change } from '@server/platform/Change';

import { saveAudience } from '../audiences';
import { advance, currentStep, type Move } from '../rules/approval';
import { readApprovalState, type StoredApprovalState } from '../store/approvalState';
import { addQueueTotals, queueTotalsOf } from '../store/queueTotals';
import { recordEvent } from '../store/timeline';
import { refuseUnlessAllowed } from './transitionErrors';

/** Refuses a move that the rules do not allow. */
export async function beginTransition(
  { db, actor }: Change,
  id: string,
  kind: Move['kind'],
  version: number,
): Promise<StoredApprovalState> {
  const situation = await readApprovalState(db, actor, id);

  await refuseUnlessAllowed(db, situation, kind, version);

  return situation;
}

export async function finishTransition(
  change: Change,
  situation: StoredApprovalState,
  move: Move,
  comment?: string,
): Promise<void> {
  const { db, at } = change;
  const { row, approval } = situation;
  const next = advance(situation, move);
  const nextStep = currentStep(next);
  const queueId = nextStep ? await saveAudience(db, [nextStep]) : null;
  const isDecided = next.status === 'approved' || next.status === 'rejected';
  const isByAuthor = move.kind === 'resubmitted' || move.kind === 'withdrawn';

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

  await addQueueTotals(db, queueTotalsOf({ ...approval, queueId: row.queueId }, -1));
  await addQueueTotals(db, queueTotalsOf({ ...next, queueId }, 1));

  await recordEvent(change, row.id, {
    kind: move.kind,
    step: isByAuthor ? undefined : currentStep(approval)?.name,
    assigneeId: move.kind === 'reassigned' ? move.assignee.id : undefined,
    comment,
  });

  if (isDecided) {
    await tallyDecision(db, row.id);
  }
}
