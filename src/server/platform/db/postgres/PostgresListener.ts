import { EventEmitter, once } from 'node:events';
import { setTimeout } from 'node:timers/promises';

import type pg from 'pg';

import { assertKeepsSessions } from './checkPostgres';
import { connectClient, databaseUnavailable } from './postgresConnections';

export const channels = { live: 'countersign_live', uploads: 'countersign_uploads' } as const;

type Channel = (typeof channels)[keyof typeof channels];

type ListenerEvents = Record<Channel, [payload: string]> & {
  /** Its locks are gone, and notifications are being missed. */
  lost: [];
  restored: [];
};

const RECONNECT_MS = 500;
const HEARTBEAT_MS = 5000;

/**
 * Both ends drop the connection after this long without traffic, so a frozen server loses its
 * locks.
 */
const IDLE_TIMEOUT_MS = 20_000;

/**
 * A server's one long-lived connection, which receives notifications and holds its upload locks.
 */
export class PostgresListener extends EventEmitter<ListenerEvents> {
  private client: pg.Client | undefined;
  private lastQuery: Promise<unknown> = Promise.resolve();
  private running: Promise<void> | undefined;
  private readonly closing = new AbortController();

  private constructor(private readonly url: string) {
    super();
  }

  static async open(url: string): Promise<PostgresListener> {
    const listener = new PostgresListener(url);

    await assertKeepsSessions(url);

    listener.running = listener.keepConnected(await listener.connect());

    return listener;
  }

  /** A connection takes one query at a time, so they queue here. */
  query<Row extends pg.QueryResultRow>(text: string, values: unknown[] = []): Promise<Row[]> {
    const rows = this.lastQuery.then(() => this.send<Row>(text, values));

    this.lastQuery = rows.catch(() => undefined);

    return rows;
  }

  /** Throws unless the database answers and takes writes. This never waits for a pool. */
  async check(): Promise<void> {
    const [standby] = await this.query(
      "select from (select count(*) from site_values) as probe where current_setting('transaction_read_only') = 'on'",
    );

    if (standby) {
      // After a failover, a new connection reaches the new primary.
      void this.client?.end();

      throw databaseUnavailable(new Error('It is read-only.'));
    }
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.running;
  }

  private async send<Row extends pg.QueryResultRow>(
    text: string,
    values: unknown[],
  ): Promise<Row[]> {
    const { client } = this;

    if (!client) {
      throw databaseUnavailable();
    }

    try {
      return (await client.query<Row>(text, values)).rows;
    } catch (error) {
      // It is unknown which locks are still held, and only disconnecting releases them all.
      void client.end();

      throw databaseUnavailable(error);
    }
  }

  private async connect(): Promise<pg.Client> {
    const client = await connectClient(this.url, { query_timeout: IDLE_TIMEOUT_MS });
    const listens = Object.values(channels).map((channel) => `listen ${channel};`);

    client.on('notification', ({ channel, payload = '' }) =>
      this.emit(channel as Channel, payload),
    );

    try {
      await client.query(`set idle_session_timeout = ${IDLE_TIMEOUT_MS}; ${listens.join(' ')}`);
    } catch (error) {
      void client.end();

      throw databaseUnavailable(error);
    }

    return client;
  }

  private async keepConnected(first: pg.Client): Promise<void> {
    const { signal } = this.closing;

    await this.useUntilEnded(first);

    while (!signal.aborted) {
      const client = await setTimeout(RECONNECT_MS, undefined, { signal })
        .then(() => this.connect())
        .catch(() => undefined);

      if (client) {
        const ended = this.useUntilEnded(client);

        this.emit('restored');
        await ended;
      }
    }
  }

  private async useUntilEnded(client: pg.Client): Promise<void> {
    const heartbeat = setInterval(() => this.check().catch(() => undefined), HEARTBEAT_MS);

    this.client = client;

    // `once` rejects on an error and on `close`, which also mean that the connection has ended.
    await once(client, 'end', { signal: this.closing.signal }).catch(() => undefined);

    clearInterval(heartbeat);
    this.client = undefined;
    this.emit('lost');
    await client.end();
  }
}
