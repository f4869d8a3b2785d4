import type { Impact } from '@contract/users/users';
import { emit } from '@server/platform/events/events';
import type { Actor, ActorTransaction } from '@server/platform/transaction';

type MeasureImpact = () => Promise<Partial<Impact>>;

/** Runs a change to users' permissions, and returns the impact that subscribers report. */
export async function changeAccess(
  tx: ActorTransaction,
  apply: () => Promise<unknown>,
): Promise<Impact> {
  const impact: Impact = { stuckRequests: 0 };
  const measures: MeasureImpact[] = [];

  await emit(tx, 'access.changing', {
    actor: tx.actor,
    afterChange: (measure) => measures.push(measure),
  });
  await apply();

  for (const measure of measures) {
    Object.assign(impact, await measure());
  }

  return impact;
}

declare module '@server/platform/events/events' {
  interface Events {
    /** Emitted before the deletion. A subscriber that still needs the role throws. */
    'role.deleting': { key: string };
    'group.deleting': { id: string };
    /** These users have another manager, or have been deactivated or reactivated. */
    'reportingLines.changed': { userIds: string[]; actor: Actor };
    'calendar.changed': null;
    /**
     * Emitted before a change to users' permissions. To compare before and after, a subscriber
     * passes a callback to `afterChange`.
     */
    'access.changing': { actor: Actor; afterChange: (measure: MeasureImpact) => void };
  }
}
