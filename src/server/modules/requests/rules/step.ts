import type { StepDefinition } from '@contract/requests/requestTypes';

/*
 * One step of a request. A "member" says who may sign: a role's key, a group's id, a user's id, or
 * `direct(id)`.
 */

export type Outcome = 'approved' | 'rejected' | 'returned';

export interface Signature {
  userId: string;
  /** The absent person whose delegate they were. Both count as having signed. */
  forId?: string;
  /** It is an added signer's, so it does not count towards the quorum. */
  isAdded?: boolean;
}

export interface Step extends Omit<StepDefinition, 'threshold' | 'when'> {
  /** What `manager` resolved to: that person, or the fallback. */
  routedTo?: string;
  /** Replaces all whom the definition names, after a reassignment or when all must sign. */
  pool?: string[];
  /** How many "all" were when the step began. It never shrinks. */
  size?: number;
  escalatedTo?: string[];
  /** Added signers who have yet to sign. */
  addedIds?: string[];
  signatures?: Signature[];
  /** The oldest version of the request that can still be signed, since only signatures followed. */
  signableFrom?: number;
  /** For a deadline: the working time already used, and since when more is being used. */
  clock?: { spentMs: number; startedAt?: number };
  decision?: Signature & { verdict: Outcome };
}

export const DIRECT = 'direct:';

/** A member who needs no permission to decide, as a manager does not. */
export const direct = (userId: string): string => DIRECT + userId;

export const userIdOf = (member: string): string => member.replace(DIRECT, '');

function namedBy({ roles, userIds, groupIds = [], routedTo }: Step): string[] {
  return [...roles, ...userIds, ...groupIds, ...(routedTo ? [routedTo] : [])];
}

export function poolOf(step: Step): string[] {
  return step.pool ?? namedBy(step);
}

/** How many signatures the quorum still lacks, not counting added signers. */
export function shortfallOf({ quorum = 1, size = 1, signatures = [] }: Step): number {
  return (quorum === 'all' ? size : quorum) - signatures.filter(({ isAdded }) => !isAdded).length;
}

/** Who may sign now, and how many of them must. */
export function queueOf(step: Step): { members: string[]; needed: number } {
  const { addedIds = [], escalatedTo = [] } = step;
  const shortfall = shortfallOf(step);

  return {
    members: [...(shortfall > 0 ? poolOf(step) : []), ...addedIds, ...escalatedTo],
    needed: shortfall + addedIds.length,
  };
}

/** Who may read the request because of its steps. Assignees may because of the timeline. */
export function readersOf(steps: Step[]): string[] {
  return steps.flatMap((step) => [
    ...namedBy(step),
    ...(step.quorum === 'all' ? poolOf(step) : []),
  ]);
}

/** Everyone who counts as having signed in this round. */
export function signersOf(steps: Step[]): string[] {
  const all = steps.flatMap(({ signatures = [], decision }) =>
    decision ? [...signatures, decision] : signatures,
  );

  return [...new Set(all.flatMap(({ userId, forId }) => (forId ? [userId, forId] : [userId])))];
}
