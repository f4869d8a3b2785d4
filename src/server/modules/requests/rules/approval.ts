import type { User } from '@contract/auth/session';
import type { RequestStatus } from '@contract/requests/requests';
import { hasPermission } from '@server/modules/users/hasPermission';

/* The rules of approval, as a state machine that knows nothing of the database. */

export type Verdict = 'approved' | 'rejected' | 'returned';

export interface Step {
  name: string;
  roles: string[];
  userIds: string[];
  decision?: { verdict: Verdict; userId: string };
}

export interface Approval {
  authorId: string;
  status: RequestStatus;
  /** Those of this round. A resubmission starts another. */
  steps: Step[];
}

export type Move =
  | { kind: Verdict }
  | { kind: 'reassigned'; assignee: User }
  | { kind: 'resubmitted'; steps: Step[] }
  | { kind: 'withdrawn' };

export interface Situation {
  approval: Approval;
  actor: User;
  /** Nobody whom the current step names can sign it. */
  isStuck: boolean;
}

export type Refusal = 'closed' | 'own_request' | 'already_signed' | 'not_author' | 'not_their_turn';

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

/** Why the actor may not make this kind of move now, if they may not. */
export function checkTransition(situation: Situation, kind: Move['kind']): Refusal | undefined {
  switch (kind) {
    case 'resubmitted':
    case 'withdrawn':
      return refusalToAmend(situation);

    case 'reassigned':
      return refusalToReassign(situation);

    default:
      return refusalToDecide(situation);
  }
}

/** The state after a move that was not refused. */
export function advance({ approval, actor }: Situation, move: Move): Approval {
  switch (move.kind) {
    case 'resubmitted':
      return { ...approval, status: 'pending', steps: move.steps };

    case 'withdrawn':
      return { ...approval, status: 'withdrawn' };

    case 'reassigned':
      return withCurrentStep(approval, { roles: [], userIds: [move.assignee.id] });

    default: {
      const next = withCurrentStep(approval, {
        decision: { verdict: move.kind, userId: actor.id },
      });

      return move.kind === 'approved' && currentStep(next) ? next : { ...next, status: move.kind };
    }
  }
}

function refusalToAmend({ approval, actor }: Situation): Refusal | undefined {
  if (actor.id !== approval.authorId) {
    return 'not_author';
  }

  return approval.status === 'pending' || approval.status === 'returned' ? undefined : 'closed';
}

function refusalToDecide({ approval, actor, isStuck }: Situation): Refusal | undefined {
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
  const standsIn = isStuck && hasPermission(actor, 'requests.oversee');

  return (isNamed || standsIn) && couldSign(approval, actor) ? undefined : 'not_their_turn';
}

function refusalToReassign(situation: Situation): Refusal | undefined {
  const { approval, actor, isStuck } = situation;

  // An author who could choose their approver would choose a lenient one.
  const mayOversee =
    hasPermission(actor, 'requests.oversee') && (isStuck || actor.id !== approval.authorId);

  return mayOversee && currentStep(approval) ? undefined : refusalToDecide(situation);
}

function hasSigned({ steps }: Approval, user: User): boolean {
  return steps.some(({ decision }) => decision?.userId === user.id);
}

function withCurrentStep(approval: Approval, changes: Partial<Step>): Approval {
  const current = currentStep(approval);
  const steps = approval.steps.map((step) => (step === current ? { ...step, ...changes } : step));

  return { ...approval, steps };
}
