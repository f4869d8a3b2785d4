import { type Approval, changeCurrentStep, isBarred } from './approval';
import { direct, type Step, userIdOf } from './step';

/** What the current step needs to know of the organisation. */
export interface Organisation {
  /** The author's managers, nearest first. */
  managers: { id: string; isActive: boolean }[];
  /** The active people in the step's roles and groups. */
  memberIds: string[];
}

/** Finds the current step's manager, and fixes who "all" are. It is safe to repeat. */
export function route(approval: Approval, { managers, memberIds }: Organisation): Approval {
  return changeCurrentStep(approval, (before) => {
    const step = { ...before, ...routeToManager(approval, before, managers) };

    return step.quorum === 'all' && step.size === undefined
      ? { ...step, ...fixEveryone(approval, step, memberIds) }
      : step;
  });
}

function routeToManager(
  approval: Approval,
  step: Step,
  managers: Organisation['managers'],
): Partial<Step> {
  const { manager: level, routedTo: former, pool, size = 0, fallbackId } = step;
  const isSlotOpen = former
    ? !isBarred(approval, userIdOf(former)) && (pool?.includes(former) ?? true)
    : !pool || pool.length < size;

  if (!level || !isSlotOpen) {
    return {};
  }

  const manager = managers.slice(level - 1).find(({ id }) => !isBarred(approval, id));
  const fallback = fallbackId && !isBarred(approval, fallbackId) ? fallbackId : undefined;
  const routedTo = manager?.isActive ? direct(manager.id) : fallback;

  return routedTo === former
    ? {}
    : { routedTo, pool: pool?.filter((member) => member !== former).concat(routedTo ?? []) };
}

/** The author and earlier approvers cannot decide, so they are not among "all". */
function fixEveryone(approval: Approval, step: Step, memberIds: string[]): Partial<Step> {
  const { manager, routedTo, userIds } = step;
  const others = [...new Set([...userIds, ...memberIds])].filter(
    (id) => !isBarred(approval, id) && id !== userIdOf(routedTo ?? ''),
  );

  // A missing manager still counts, so the step becomes stuck instead of needing fewer approvals.
  return {
    pool: others.concat(routedTo ?? []),
    size: Math.max(1, others.length + (manager ? 1 : 0)),
  };
}
