import type { Change } from '../changes/Change';
import { tallyDecision } from '../overview/decisionTotals';
import { advance, currentStep, type Move } from './approval';
import { saveAudience } from './audiences';
import { addQueueTotals, queueTotalsOf } from './queueTotals';
import { refuseUnlessAllowed } from './refusals';
import { readSituation, type StoredSituation } from './situation';
import { recordEvent } from './timeline';

/** Refuses a move that the rules do not allow. */
export async function beginMove(
  { db, actor }: Change,
  id: string,
  kind: Move['kind'],
  version: number,
): Promise<StoredSituation> {
  const situation = await readSituation(db, actor, id);

  await refuseUnlessAllowed(db, situation, kind, version);

  return situation;
}

export async function finishMove(
  change: Change,
  situation: StoredSituation,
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
