import type { Work } from '@server/platform/Change';
import type { Announcement } from '@server/platform/events/MessageBus';

/** Keeps an announcement under the 8,000 bytes of a `NOTIFY`. */
const USERS_AT_ONCE = 100;

/** Tells open consoles of a change once it has committed, and never if it is rolled back. */
export function publish({ outlet }: Pick<Work, 'outlet'>, announcement: Announcement): void {
  const { event, to } = announcement;

  if (!Array.isArray(to)) {
    outlet?.announcements.push(announcement);

    return;
  }

  for (let start = 0; start < to.length; start += USERS_AT_ONCE) {
    outlet?.announcements.push({ event, to: to.slice(start, start + USERS_AT_ONCE) });
  }
}
