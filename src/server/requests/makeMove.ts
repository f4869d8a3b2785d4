import type { Change } from '../changes/Change';
import { advance, currentStep, type Move } from './approval';
import { saveAudience } from './audiences';
import { refuseUnlessAllowed } from './refusals';
import { readSituation, type StoredSituation } from './situation';
import { recordEvent } from './timeline';

/** Holds the request until the change commits, and refuses a move that the rules do not allow. */
export async function beginMove(
  { db, actor }: Change,
  id: string,
  kind: Move['kind'],
  version: number,
): Promise<StoredSituation> {
  // An update that changes nothing is the portable row lock: of two moves, one sees the other.
  await db
    .updateTable('requests')
    .set((set) => ({ version: set.ref('version') }))
    .where('id', '=', id)
    .execute();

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
  const isByAuthor = move.kind === 'resubmitted' || move.kind === 'withdrawn';

  await db
    .updateTable('requests')
    .set({
      status: next.status,
      steps: JSON.stringify(next.steps),
      queueId: nextStep ? await saveAudience(db, [nextStep]) : null,
      version: row.version + 1,
      updatedAt: at,
      decidedAt: next.status === 'approved' || next.status === 'rejected' ? at : null,
    })
    .where('id', '=', row.id)
    .execute();

  await recordEvent(change, row.id, {
    kind: move.kind,
    step: isByAuthor ? undefined : currentStep(approval)?.name,
    assigneeId: move.kind === 'reassigned' ? move.assignee.id : undefined,
    comment,
  });
}
