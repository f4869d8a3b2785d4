import type { Expression, SqlBool } from 'kysely';

import type { Site } from '@contract/bootstrap';
import type { Settings } from '@server/platform/config/settings';
import type { Context } from '@server/platform/context';
import type { Transaction } from '@server/platform/transaction';

/**
 * Hides from the rest of the server whether passwords and addresses are managed here or in Strapi.
 */
export interface AccountSystem {
  /** Whether locally stored passwords can be used to sign in. */
  usesLocalPasswords: boolean;
  /** A condition on `users`. */
  canSignIn: Expression<SqlBool>;
  /** Completes "Open this link to … ann@example.com". */
  resetLinkPurpose: string;
  maxSessionSeconds: (tx: Transaction, userId: string) => Promise<number>;
  /** Whether a session or an API token of this user is still valid. It may change their role. */
  revalidateUser?: (context: Context, userId: string) => Promise<boolean>;
  /** What the sign-in page offers. */
  describeSignIn: (
    context: Context,
  ) => Promise<Pick<Site, 'canRegister' | 'providers' | 'strapiUrl'>>;
}

declare module '@server/platform/config/settings' {
  interface Settings {
    accountSystem?: AccountSystem;
  }
}

export function accountSystemOf({ accountSystem }: Settings): AccountSystem {
  if (!accountSystem) {
    throw new Error('These settings were read without the auth module.');
  }

  return accountSystem;
}
