import type { Locker } from '@tus/server';

import type { Settings } from './config/settings';
import type { SecretBox } from './crypto/SecretBox';
import type { Database } from './db/tables';
import type { MessageBus } from './events/MessageBus';
import type { Module } from './module';
import type { FileStorage } from './storage/FileStorage';

/** Everything that a route or a job depends on. `app/openContext.ts` builds it. */
export interface Context {
  settings: Settings;
  modules: readonly Module[];
  /** Where links lead: `PUBLIC_URL`, else the listening address. Never a request's Host header. */
  origin: string;
  db: Database;
  /** Throws unless the database can serve. It waits for no other call. */
  checkDatabase: () => Promise<void>;
  storage: FileStorage;
  secrets: SecretBox;
  /** Locks that hold across servers. */
  locker: Locker;
  bus: MessageBus;
  /** Milliseconds since the epoch. */
  now: () => number;
  close: () => Promise<void>;
}
