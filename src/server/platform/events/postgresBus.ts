import { sql } from 'kysely';

import { channels, type PostgresListener } from '../db/PostgresListener';
import { type Announcement, createLocalBus, type LiveBus } from './MessageBus';

/** A `NOTIFY` commits with its change, so a server that dies right after has still told the others. */
export function createPostgresBus(link: PostgresListener): LiveBus {
  const { afterCommit: deliver, subscribe } = createLocalBus();

  link.on(channels.live, (payload) => deliver([JSON.parse(payload) as Announcement]));

  // What was announced meanwhile is gone, so every console reads again what it shows.
  link.on('restored', () => deliver([{ event: { type: 'connected' }, to: 'everyone' }]));

  return {
    subscribe,

    async beforeCommit(db, announcements) {
      const payloads = announcements.map((announcement) => JSON.stringify(announcement));

      if (payloads.length > 0) {
        await sql`select pg_notify(${channels.live}, unnest(${payloads}::text[]))`.execute(db);
      }
    },
  };
}
