import type { User } from '@contract/auth/session';
import type { RequestStatus } from '@contract/requests/requests';
import { hasPermission } from '@server/modules/users';

import {
  direct,
  type Outcome,
  candidatesOf,
  awaitedApproversOf,
  shortfallOf,
  type DecidedBy,
  pastApproversOf,
  type Step,
  userIdOf,
} from './step';

/* The rules of approval, as a state machine that knows nothing of the database. */

export interface Approval {
  authorId: string;
  status: RequestStatus;
  /** The steps of the current round. A resubmission starts a new round. */
  steps: Step[];
}

export type Transition =
  | { kind: Outcome | 'withdrawn' | 'cancelled' }
  | { kind: 'reassigned'; assignee: User; fromId?: string }
  | { kind: 'signerAdded'; assignee: User }
  | { kind: 'resubmitted'; steps: Step[] };

/** Someone in whose name the actor can decide, and the step members that match that person. */
export interface ApproverSlot {
  userId: string;
  members: string[];
}

export interface ApprovalState {
  approval: Approval;
  actor: User;
  /** The actor's own first, then those of the people whose delegate they are today. */
  slots: ApproverSlot[];
  /** Too few of the current step's approvers can decide it. */
  isStuck: boolean;
  /** While it is stuck, the approvers who can still decide it. */
  availableIds: string[];
}

export type TransitionError =
  'closed' | 'own_request' | 'already_signed' | 'not_author' | 'not_their_turn' | 'not_approved';

export function currentStep({ status, steps }: Approval): Step | undefined {
  return status === 'pending' ? steps.find(({ decision }) => !decision) : undefined;
}

export function slotFor(user: User, groupIds: string[]): ApproverSlot {
  const named = hasPermission(user, 'requests.decide') ? [user.role, user.id, ...groupIds] : [];

  return { userId: user.id, members: [direct(user.id), ...named] };
}

/** They wrote it, or have decided it in this round. */
export function isBarred({ authorId, steps }: Approval, userId: string): boolean {
  return userId === authorId || pastApproversOf(steps).includes(userId);
}

/** Whether a step of this round could be given to the user. */
export function couldDecide(approval: Approval, user: User): boolean {
  return hasPermission(user, 'requests.decide') && !isBarred(approval, user.id);
}

/** In whose name the actor would decide the current step, if it waits for them. */
function findSlot({ approval, slots }: ApprovalState): ApproverSlot | undefined {
  const step = currentStep(approval);
  const awaited = new Set(step && awaitedApproversOf(step).members);

  return slots.find(
    ({ userId, members }) =>
      members.some((member) => awaited.has(member)) && !isBarred(approval, userId),
  );
}

/** Returns the reason why the actor may not make this transition, if there is one. */
export function checkTransition(
  state: ApprovalState,
  kind: Transition['kind'],
): TransitionError | undefined {
  switch (kind) {
    case 'resubmitted':
    case 'withdrawn':
      return checkAmendment(state);
    case 'reassigned':
      return checkReassignment(state);
    case 'cancelled':
      return checkCancellation(state);
    default:
      return checkDecision(state);
  }
}

/** The state after a transition that `checkTransition` allowed. `route` then opens a new step. */
export function advance(state: ApprovalState, transition: Transition): Approval {
  const { approval } = state;

  switch (transition.kind) {
    case 'resubmitted':
      return { ...approval, status: 'pending', steps: transition.steps };
    case 'withdrawn':
    case 'cancelled':
      return { ...approval, status: transition.kind };
    case 'reassigned':
      return changeCurrentStep(approval, (step) =>
        reassign(step, transition.assignee.id, approverToReplace(state, transition.fromId)),
      );
    case 'signerAdded':
      return changeCurrentStep(approval, ({ addedIds = [] }) => ({
        addedIds: [...addedIds, transition.assignee.id],
      }));
    case 'approved': {
      const next = changeCurrentStep(approval, (step) => approve(state, step));

      return currentStep(next) ? next : { ...next, status: 'approved' };
    }
    default: {
      const decision = { ...decidedBy(state), verdict: transition.kind };

      return { ...changeCurrentStep(approval, () => ({ decision })), status: transition.kind };
    }
  }
}

export function changeCurrentStep(
  approval: Approval,
  change: (step: Step) => Partial<Step>,
): Approval {
  const current = currentStep(approval);

  return {
    ...approval,
    steps: approval.steps.map((step) => (step === current ? { ...step, ...change(step) } : step)),
  };
}

export function decidedBy(state: ApprovalState): DecidedBy {
  const userId = state.actor.id;
  const forId = findSlot(state)?.userId ?? userId;

  return forId === userId ? { userId } : { userId, forId };
}

/** Whom a reassignment replaces: the overseer's choice, else the actor, else an unavailable approver. */
export function approverToReplace(state: ApprovalState, chosenId?: string): string | undefined {
  const mayChoose = hasPermission(state.actor, 'requests.oversee');

  return (mayChoose ? chosenId : undefined) ?? findSlot(state)?.userId ?? findUnavailable(state);
}

/** If the step needs several approvals, the assignee replaces only one approver. */
export function reassign(
  step: Step,
  assigneeId: string,
  fromId: string | undefined,
): Partial<Step> {
  const { addedIds = [] } = step;
  const shortfall = shortfallOf(step);
  const addedId = addedSlotOf(step, fromId);

  if (addedId) {
    return { addedIds: addedIds.map((id) => (id === addedId ? assigneeId : id)) };
  }

  return shortfall === 1
    ? { pool: [assigneeId], escalatedTo: step.escalatedTo && [] }
    : { pool: [...candidatesOf(step).filter((member) => userIdOf(member) !== fromId), assigneeId] };
}

/** Each approval fills exactly one slot, even an overseer's on a stuck step. */
function approve(state: ApprovalState, step: Step): Partial<Step> {
  const { signatures = [] } = step;
  const by = decidedBy(state);
  const slotUserId = findSlot(state)?.userId ?? findUnavailable(state);
  const addedId = addedSlotOf(step, slotUserId);
  const next: Step = {
    ...step,
    signatures: [...signatures, addedId ? { ...by, isAdded: true } : by],
    addedIds: step.addedIds?.filter((id) => id !== addedId),
    // An approver whom an overseer stood in for is no longer a candidate, or they would count twice.
    pool: findSlot(state)
      ? step.pool
      : step.pool?.filter((member) => userIdOf(member) !== slotUserId),
  };

  return awaitedApproversOf(next).needed > 0
    ? next
    : { ...next, decision: { ...by, verdict: 'approved' } };
}

/** Which added approver's slot the user fills: their own, or the first once the quorum is met. */
function addedSlotOf(step: Step, userId: string | undefined): string | undefined {
  return (
    step.addedIds?.find((id) => id === userId) ??
    (shortfallOf(step) === 0 ? step.addedIds?.[0] : undefined)
  );
}

/** Someone whom a stuck step awaits by name, and who cannot decide. */
function findUnavailable({ approval, isStuck, availableIds }: ApprovalState): string | undefined {
  const step = isStuck ? currentStep(approval) : undefined;
  const named = [...(step?.addedIds ?? []), ...(step?.quorum === 'all' ? candidatesOf(step) : [])];
  const fine = new Set([...availableIds, ...pastApproversOf(approval.steps)]);

  return named.map(userIdOf).find((id) => !fine.has(id));
}

function checkAmendment({ approval, actor }: ApprovalState): TransitionError | undefined {
  if (actor.id !== approval.authorId) {
    return 'not_author';
  }

  return approval.status === 'pending' || approval.status === 'returned' ? undefined : 'closed';
}

function checkCancellation({ approval, actor }: ApprovalState): TransitionError | undefined {
  if (actor.id !== approval.authorId && !hasPermission(actor, 'requests.oversee')) {
    return 'not_author';
  }

  return approval.status === 'approved' ? undefined : 'not_approved';
}

function checkDecision(state: ApprovalState): TransitionError | undefined {
  const { approval, actor, isStuck } = state;

  if (actor.id === approval.authorId) {
    return 'own_request';
  }

  if (!currentStep(approval)) {
    return 'closed';
  }

  if (isBarred(approval, actor.id)) {
    return 'already_signed';
  }

  const canOverride =
    isStuck && hasPermission(actor, 'requests.oversee') && couldDecide(approval, actor);

  return findSlot(state) || canOverride ? undefined : 'not_their_turn';
}

function checkReassignment(state: ApprovalState): TransitionError | undefined {
  const { approval, actor, isStuck } = state;

  // An author who could choose their approver would choose a lenient one.
  const mayOversee =
    hasPermission(actor, 'requests.oversee') && (isStuck || actor.id !== approval.authorId);

  return mayOversee && currentStep(approval) ? undefined : checkDecision(state);
}
