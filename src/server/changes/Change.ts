import type { Transaction } from 'kysely';

import type { User } from '@contract/session';

import type { Tables } from '../db/tables';

/** One person's change at one instant. All that is written through `db` commits together. */
export interface Change {
  db: Transaction<Tables>;
  actor: User;
  at: number;
}
