import { setTimeout } from 'node:timers/promises';

import type { Lock, Locker, RequestRelease } from '@tus/server';

import { lockSpaces } from '../db/postgres/postgres';
import { channels, type PostgresListener } from '../db/postgres/PostgresListener';
import { LocalLocker } from './LocalLocker';

const RETRY_MS = 50;

const LOCK_KEYS = `${lockSpaces.uploads}, hashtext($1)`;

/**
 * One caller at a time for each upload, across servers. A server's callers queue in its own
 * process, and the first holds an advisory lock, which PostgreSQL frees if that server dies.
 */
export class PostgresLocker implements Locker {
  private readonly queue = new LocalLocker();
  private readonly holders = new Map<string, RequestRelease>();

  constructor(private readonly listener: PostgresListener) {
    listener.on(channels.uploads, (id) => void this.holders.get(id)?.());
    listener.on('lost', () => {
      this.holders.forEach((requestRelease) => void requestRelease());
      this.holders.clear();
    });
  }

  newLock(id: string): Lock {
    const localLock = this.queue.newLock(id);

    return {
      lock: async (signal, requestRelease) => {
        await localLock.lock(signal, requestRelease);

        try {
          await this.takeOver(id);
        } catch (error) {
          await localLock.unlock();

          throw error;
        }

        this.holders.set(id, requestRelease);
      },

      unlock: async () => {
        if (this.holders.delete(id)) {
          // If this fails the connection is dropped, which frees the lock as well.
          await this.listener
            .query(`select pg_advisory_unlock(${LOCK_KEYS})`, [id])
            .catch(() => []);
        }

        await localLock.unlock();
      },
    };
  }

  /**
   * A blocking lock would stall the shared connection, so this asks the holder to release, and
   * polls.
   */
  private async takeOver(id: string): Promise<void> {
    const tryLock = `select where pg_try_advisory_lock(${LOCK_KEYS})`;

    while ((await this.listener.query(tryLock, [id])).length === 0) {
      await this.listener.query('select pg_notify($1, $2)', [channels.uploads, id]);
      await setTimeout(RETRY_MS);
    }
  }
}
