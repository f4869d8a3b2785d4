import type { RequestStatus } from '@contract/requests/requests';
import { readCalendar } from '@server/modules/users';
import type { ActorTransaction, Transaction } from '@server/platform/transaction';

import {
  advance,
  type Approval,
  changeCurrentStep,
  currentStep,
  decidedBy,
  type Transition,
} from '../rules/approval';
import { stopClock } from '../rules/clock';
import { awaitedApproversOf } from '../rules/step';
import { readApprovalState, type StoredApprovalState } from '../store/approvalState';
import { saveApproval } from '../store/saveApproval';
import { recordTimelineEntry, type NewTimelineEntry } from '../store/timeline';
import type { RequestRow } from '../tables';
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

/** Returns the status that the request then has. */
export async function finishTransition(
  tx: ActorTransaction,
  state: StoredApprovalState,
  transition: Transition & Pick<NewTimelineEntry, 'passkey'>,
  comment?: string,
  content: Partial<RequestRow> = {},
): Promise<RequestStatus> {
  const { at } = tx;
  const { row } = state;
  const { kind } = transition;
  const step = currentStep(state.approval);
  const isByAuthor = kind === 'resubmitted' || kind === 'withdrawn';
  const approval =
    kind === 'returned' ? await withClockStopped(tx, state.approval) : state.approval;

  // Approvers who decide one step at the same time must not make each other's version stale.
  const signableFrom =
    kind === 'approved' && step && awaitedApproversOf(step).needed > 1
      ? (step.signableFrom ?? row.version)
      : undefined;
  const next = advance(
    { ...state, approval: changeCurrentStep(approval, () => ({ signableFrom })) },
    transition,
  );
  const isDecided = next.status === 'approved' || next.status === 'rejected';

  await saveApproval(tx, row, next, {
    ...content,
    version: row.version + 1,
    updatedAt: at,
    decidedAt: isDecided ? at : row.decidedAt,
  });

  await recordTimelineEntry(tx, row.id, {
    kind,
    comment,
    passkey: transition.passkey,
    step: isByAuthor ? undefined : step?.name,
    assigneeId: 'assignee' in transition ? transition.assignee.id : undefined,
    forId: isByAuthor ? undefined : decidedBy(state).forId,
    ...(kind === 'approved' && !isDecided && { event: signableFrom ? 'signed' : 'stepApproved' }),
  });

  return next.status;
}

export async function withClockStopped(
  { db, at }: Transaction,
  approval: Approval,
): Promise<Approval> {
  if (!currentStep(approval)?.clock) {
    return approval;
  }

  const calendar = await readCalendar(db);

  return changeCurrentStep(approval, (step) => stopClock(step, calendar, at));
}
