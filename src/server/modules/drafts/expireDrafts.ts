import { limits } from '@contract/limits';
import type { Context } from '@server/platform/context';
import { DAY_MS } from '@server/platform/durations';
import { emit } from '@server/platform/events/events';
import { publish } from '@server/platform/events/liveEvents';
import { withTransaction } from '@server/platform/transaction';

const WARNING_MS = limits.draftWarningDays * DAY_MS;

export const DRAFT_LIFETIME_MS = limits.draftDays * DAY_MS;

/** A draft expires only a full warning period after its warning, even if the server was off. */
export function expireDrafts(context: Context): Promise<void> {
  return withTransaction(context, async (tx) => {
    const { db, at } = tx;

    await db
      .deleteFrom('drafts')
      .where('content', 'is', null)
      .where('savedAt', '<', at - DRAFT_LIFETIME_MS)
      .execute();

    const expired = await db
      .updateTable('drafts')
      .set({ content: null, savedAt: at, warnedAt: null })
      .where('savedAt', '<=', at - DRAFT_LIFETIME_MS)
      .where('warnedAt', '<=', at - WARNING_MS)
      .returning('userId')
      .execute();

    const expiring = await db
      .updateTable('drafts')
      .set({ warnedAt: at })
      .where('savedAt', '<=', at - DRAFT_LIFETIME_MS + WARNING_MS)
      .where('content', 'is not', null)
      .where('warnedAt', 'is', null)
      .returning('userId')
      .execute();

    for (const userId of countByUser(expired).keys()) {
      publish(tx, { type: 'drafts' }, [userId]);
    }

    for (const [userId, count] of countByUser(expiring)) {
      await emit(tx, 'drafts.expiring', { userId, count });
    }
  });
}

function countByUser(rows: { userId: string }[]): Map<string, number> {
  const counts = new Map<string, number>();

  rows.forEach(({ userId }) => counts.set(userId, (counts.get(userId) ?? 0) + 1));

  return counts;
}

declare module '@server/platform/events/events' {
  interface Events {
    'drafts.expiring': { userId: string; count: number };
  }
}
