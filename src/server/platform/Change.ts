import type { Transaction } from 'kysely';

import type { User } from '@contract/auth/session';

import type { SecretBox } from './crypto/SecretBox';
import type { Tables } from './db/tables';
import type { Announcement } from './events/MessageBus';

/** How people come to hear of a change. */
export interface Outlet {
  announcements: Announcement[];
  canSendMail: boolean;
  origin: string;
  secrets: SecretBox;
}

/** What is done at one instant. All that is written through `db` commits together. */
export interface Work {
  db: Transaction<Tables>;
  at: number;
  /** Given by `withTransaction`. Work without one, such as sample data, sends no event and no mail. */
  outlet?: Outlet;
  /** Given by `withTransaction`. With it, a password here is no way in. */
  isKeptByStrapi?: boolean;
}

/** One person's work. */
export interface Change extends Work {
  actor: User;
}
