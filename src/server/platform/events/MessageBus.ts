import { EventEmitter } from 'node:events';

import { sql } from 'kysely';

import { channels, type PostgresListener } from '../db/postgres/PostgresListener';
import type { Database } from '../db/tables';

/** `gap` follows a lost connection, during which messages may have been missed. */
type BusEvents = { message: [message: unknown]; gap: [] };

/**
 * Carries a transaction's messages to every server once it has committed. Each must be JSON under
 * the 8,000 bytes of a `NOTIFY`. A message can be missed, so nothing durable may depend on one.
 */
export interface MessageBus {
  events: EventEmitter<BusEvents>;
  beforeCommit?: (db: Database, messages: unknown[]) => Promise<void>;
  afterCommit?: (messages: unknown[]) => void;
}

export function createLocalBus(): MessageBus {
  const events = new EventEmitter<BusEvents>().setMaxListeners(0);

  return {
    events,
    afterCommit: (messages) => messages.forEach((message) => events.emit('message', message)),
  };
}

/** A `NOTIFY` commits with its transaction, so it is sent even if this server dies right after. */
export function createPostgresBus(listener: PostgresListener): MessageBus {
  const { events } = createLocalBus();

  listener.on(channels.live, (payload) => events.emit('message', JSON.parse(payload)));
  listener.on('restored', () => events.emit('gap'));

  return {
    events,
    async beforeCommit(db, messages) {
      const payloads = messages.map((message) => JSON.stringify(message));

      if (payloads.length > 0) {
        await sql`select pg_notify(${channels.live}, unnest(${payloads}::text[]))`.execute(db);
      }
    },
  };
}
