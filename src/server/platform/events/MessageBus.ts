import type { LiveEvent } from '@contract/notifications/live';

import type { Database } from '../db/tables';

export type Announcement =
  | { event: LiveEvent; to: 'everyone' | string[] }
  /** To whoever may read the request when the event is delivered. */
  | { event: Extract<LiveEvent, { type: 'request' }>; to: 'readers' };

type Listener = (announcement: Announcement) => void;

/** Carries a change's announcements to every server. Each is JSON that fits a `NOTIFY`. */
export interface LiveBus {
  /** Sends them with the transaction, where the database can. */
  beforeCommit?: (db: Database, announcements: Announcement[]) => Promise<void>;
  /** Sends them otherwise. It must not throw. */
  afterCommit?: (announcements: Announcement[]) => void;
  subscribe: (listener: Listener) => () => void;
}

export function createLocalBus(): Required<Omit<LiveBus, 'beforeCommit'>> {
  const listeners = new Set<Listener>();

  return {
    afterCommit: (announcements) =>
      listeners.forEach((listener) => announcements.forEach(listener)),
    subscribe(listener) {
      listeners.add(listener);

      return () => void listeners.delete(listener);
    },
  };
}
