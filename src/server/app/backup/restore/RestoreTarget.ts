import type { Database } from '@server/platform/db/tables';

/** The database that a backup is to replace. No server is using it. */
export interface RestoreTarget {
  /** For messages, such as `DATA_DIR /srv/data`. */
  name: string;
  /** False for one that has never been set up. */
  hasData: boolean;
  /** The existing database, unless it is empty or unreadable. */
  former: Database | undefined;
  /**
   * Passes `fill` a blank database, which atomically replaces the existing one if `fill` succeeds.
   */
  replace: (fill: (blank: Database) => Promise<void>) => Promise<void>;
  close: () => Promise<void>;
}
