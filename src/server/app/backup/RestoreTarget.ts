import type { Database } from '@server/platform/db/tables';

/** The database that a backup is to replace. No server is using it. */
export interface RestoreTarget {
  /** For a sentence, such as `DATA_DIR /srv/data`. */
  name: string;
  /** False for one that has never been set up. */
  hasData: boolean;
  /** What it holds now, unless there is nothing or it cannot be read. */
  former: Database | undefined;
  /** Gives `fill` a blank database, which takes the other's place all at once if `fill` succeeds. */
  replace: (fill: (blank: Database) => Promise<void>) => Promise<void>;
  close: () => Promise<void>;
}
