import type { StepDefinition } from '@contract/requests/requestTypes';

/*
 * One step of a request. A "member" says who may decide: a role's key, a group's id, a user's id, or
 * `direct(id)`.
 */

export type Outcome = 'approved' | 'rejected' | 'returned';

export interface DecidedBy {
  userId: string;
  /** The absent person whose delegate they were. Both count as having decided. */
  forId?: string;
  /** An added approver's approval does not count towards the quorum. */
  isAdded?: boolean;
}

export interface Step extends Omit<StepDefinition, 'threshold' | 'when'> {
  /** What `manager` resolved to: that person, or the fallback. */
  routedTo?: string;
  /** The candidates, after a reassignment or when all must approve. They override the definition. */
  pool?: string[];
  /** How many "all" were when the step began. It never shrinks. */
  size?: number;
  escalatedTo?: string[];
  /** Added approvers who have yet to decide. */
  addedIds?: string[];
  /** The approvals so far. Like `pool`, the name is stored. */
  signatures?: DecidedBy[];
  /** The oldest version of the request that can still be decided, as only approvals came after it. */
  signableFrom?: number;
  /** For a deadline: the working time already used, and since when more is being used. */
  clock?: { spentMs: number; startedAt?: number };
  decision?: DecidedBy & { verdict: Outcome };
}

export const DIRECT = 'direct:';

/** A member who needs no permission to decide, as a manager does not. */
export const direct = (userId: string): string => DIRECT + userId;

export const userIdOf = (member: string): string => member.replace(DIRECT, '');

function namedBy({ roles, userIds, groupIds = [], routedTo }: Step): string[] {
  return [...roles, ...userIds, ...groupIds, ...(routedTo ? [routedTo] : [])];
}

export function candidatesOf(step: Step): string[] {
  return step.pool ?? namedBy(step);
}

/** How many approvals the quorum still lacks, not counting added approvers. */
export function shortfallOf({ quorum = 1, size = 1, signatures = [] }: Step): number {
  return (quorum === 'all' ? size : quorum) - signatures.filter(({ isAdded }) => !isAdded).length;
}

/** Who may decide now, and how many of them must. */
export function awaitedApproversOf(step: Step): { members: string[]; needed: number } {
  const { addedIds = [], escalatedTo = [] } = step;
  const shortfall = shortfallOf(step);

  return {
    members: [...(shortfall > 0 ? candidatesOf(step) : []), ...addedIds, ...escalatedTo],
    needed: shortfall + addedIds.length,
  };
}

/** Who may read the request because of its steps. Assignees may because of the timeline. */
export function readersOf(steps: Step[]): string[] {
  return steps.flatMap((step) => [
    ...namedBy(step),
    ...(step.quorum === 'all' ? candidatesOf(step) : []),
  ]);
}

/** Everyone who counts as having decided in this round. */
export function pastApproversOf(steps: Step[]): string[] {
  const all = steps.flatMap(({ signatures = [], decision }) =>
    decision ? [...signatures, decision] : signatures,
  );

  return [...new Set(all.flatMap(({ userId, forId }) => (forId ? [userId, forId] : [userId])))];
}
