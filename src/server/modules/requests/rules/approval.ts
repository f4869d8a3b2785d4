import type { User } from '@contract/auth/session';
import type { RequestStatus } from '@contract/requests/requests';
import { hasPermission } from '@server/modules/users';

/* The rules of approval, as a state machine that knows nothing of the database. */

export type Outcome = 'approved' | 'rejected' | 'returned';

export interface Step {
  name: string;
  roles: string[];
  userIds: string[];
  decision?: { verdict: Outcome; userId: string };
}

export interface Approval {
  authorId: string;
  status: RequestStatus;
  /** The steps of the current round. A resubmission starts a new round. */
  steps: Step[];
}

export type Transition =
  | { kind: Outcome }
  | { kind: 'reassigned'; assignee: User }
  | { kind: 'resubmitted'; steps: Step[] }
  | { kind: 'withdrawn' };

export interface ApprovalState {
  approval: Approval;
  actor: User;
  /** None of the current step's approvers can sign it. */
  isStuck: boolean;
}

export type TransitionError =
  'closed' | 'own_request' | 'already_signed' | 'not_author' | 'not_their_turn';

export function currentStep({ status, steps }: Approval): Step | undefined {
  return status === 'pending' ? steps.find(({ decision }) => !decision) : undefined;
}

/** Whether a step of this round could be given to the user. */
export function couldSign(approval: Approval, user: User): boolean {
  return (
    hasPermission(user, 'requests.decide') &&
    user.id !== approval.authorId &&
    !hasSigned(approval, user)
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

    default:
      return checkDecision(state);
  }
}

/** The state after a transition that `checkTransition` allowed. */
export function advance({ approval, actor }: ApprovalState, transition: Transition): Approval {
  switch (transition.kind) {
    case 'resubmitted':
      return { ...approval, status: 'pending', steps: transition.steps };

    case 'withdrawn':
      return { ...approval, status: 'withdrawn' };

    case 'reassigned':
      return withCurrentStep(approval, { roles: [], userIds: [transition.assignee.id] });

    default: {
      const next = withCurrentStep(approval, {
        decision: { verdict: transition.kind, userId: actor.id },
      });

      return transition.kind === 'approved' && currentStep(next)
        ? next
        : { ...next, status: transition.kind };
    }
  }
}

function checkAmendment({ approval, actor }: ApprovalState): TransitionError | undefined {
  if (actor.id !== approval.authorId) {
    return 'not_author';
  }

  return approval.status === 'pending' || approval.status === 'returned' ? undefined : 'closed';
}

function checkDecision({ approval, actor, isStuck }: ApprovalState): TransitionError | undefined {
  const step = currentStep(approval);

  if (actor.id === approval.authorId) {
    return 'own_request';
  }

  if (!step) {
    return 'closed';
  }

  if (hasSigned(approval, actor)) {
    return 'already_signed';
  }

  const isNamed = step.roles.includes(actor.role) || step.userIds.includes(actor.id);
  const canOverride = isStuck && hasPermission(actor, 'requests.oversee');

  return (isNamed || canOverride) && couldSign(approval, actor) ? undefined : 'not_their_turn';
}

function checkReassignment(state: ApprovalState): TransitionError | undefined {
  const { approval, actor, isStuck } = state;

  // An author who could choose their approver would choose a lenient one.
  const mayOversee =
    hasPermission(actor, 'requests.oversee') && (isStuck || actor.id !== approval.authorId);

  return mayOversee && currentStep(approval) ? undefined : checkDecision(state);
}

function hasSigned({ steps }: Approval, user: User): boolean {
  return steps.some(({ decision }) => decision?.userId === user.id);
}

function withCurrentStep(approval: Approval, changes: Partial<Step>): Approval {
  const current = currentStep(approval);
  const steps = approval.steps.map((step) => (step === current ? { ...step, ...changes } : step));

  return { ...approval, steps };
}
