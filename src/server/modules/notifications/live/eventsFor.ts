import type { User } from '@contract/auth/session';
import type { LiveEvent } from '@contract/http/liveEvents';
import { visibleTo } from '@server/modules/requests';
import { hasPermission } from '@server/modules/users';
import { inList } from '@server/platform/db/inList';
import type { Database } from '@server/platform/db/tables';
import type { LiveRecipients } from '@server/platform/events/liveEvents';

export type LiveMessage =
  | { event: LiveEvent; to: LiveRecipients }
  /** To whoever may read the request when the event is delivered. */
  | { event: { type: 'request'; id: string }; to: 'readers' };

/** The events that a user may receive, without duplicates. */
export async function eventsFor(
  db: Database,
  user: User,
  messages: LiveMessage[],
): Promise<LiveEvent[]> {
  const requestIds = messages.flatMap((each) => (each.to === 'readers' ? each.event.id : []));
  const readable = await findReadable(db, user, requestIds);

  const events = messages
    .filter((each) =>
      each.to === 'readers' ? readable.has(each.event.id) : isAddressedTo(user, each.to),
    )
    .map(({ event }) => event);

  return [...new Map(events.map((event) => [JSON.stringify(event), event])).values()];
}

export function isAddressedTo(user: User, to: LiveRecipients): boolean {
  return Array.isArray(to) ? to.includes(user.id) : to === 'everyone' || hasPermission(user, to);
}

async function findReadable(db: Database, user: User, ids: string[]): Promise<Set<string>> {
  if (ids.length === 0) {
    return new Set();
  }

  const rows = await db
    .selectFrom('requests')
    .select('requests.id')
    .where('requests.id', 'in', inList(db, ids))
    .where(visibleTo(user))
    .execute();

  return new Set(rows.map(({ id }) => id));
}
