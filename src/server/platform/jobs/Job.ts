import type { Settings } from '../config/settings';
import type { Context } from '../context';
import type { JobRow } from '../db/tables';

/** A kind of background work. It runs at least once, so `run` must be safe to repeat. */
export interface Job {
  /** It is stored with each queued job, so it never changes. */
  name: string;
  /** An error is retried with back-off. `signal` aborts when the server stops. */
  run: (context: Context, job: JobRow, signal: AbortSignal) => Promise<void>;
  /** Makes it periodic: it runs at each start, and then this often, on one of the servers. */
  everyMs?: number;
  /** How many run at once on one server. The default is 1. */
  concurrency?: number;
  /**
   * After this many attempts it fails permanently. The default is 25, which takes about three
   * hours.
   */
  maxAttempts?: number;
  /** The wait after so many failed attempts. By default it doubles from 5 seconds to 10 minutes. */
  retryDelay?: (attempts: number) => number;
  /** How many may start in a minute, across all servers. */
  perMinute?: (settings: Settings) => number | undefined;
  /** While this is false, its queued jobs wait. */
  isEnabled?: (settings: Settings) => boolean;
}

/**
 * An error whose message is meant for an admin. A `permanent` one is only retried manually. An
 * `outage` would fail every job of this kind, so they all wait, and one at a time is tried.
 */
export class JobError extends Error {
  constructor(
    message: string,
    readonly kind: 'temporary' | 'permanent' | 'outage' = 'temporary',
  ) {
    super(message);
  }
}
