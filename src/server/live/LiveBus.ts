import type { LiveEvent } from '@contract/live';

export type Announcement =
  | { event: LiveEvent; to: 'everyone' | string[] }
  /** To whoever may read the request when the event is delivered. */
  | { event: Extract<LiveEvent, { type: 'request' }>; to: 'readers' };

/** Carries announcements to every server. Each is JSON that fits a PostgreSQL `NOTIFY`. */
export interface LiveBus {
  /** Called after the commit, so it must not throw. */
  send: (announcement: Announcement) => void;
  subscribe: (listener: (announcement: Announcement) => void) => () => void;
}

export function createLocalBus(): LiveBus {
  const listeners = new Set<(announcement: Announcement) => void>();

  return {
    send: (announcement) => listeners.forEach((listener) => listener(announcement)),
    subscribe(listener) {
      listeners.add(listener);

      return () => void listeners.delete(listener);
    },
  };
}
