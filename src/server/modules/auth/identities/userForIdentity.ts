import type { User } from '@contract/auth/session';
import {
  createUser,
  findAccount,
  findActiveUser,
  publishUsersChanged,
} from '@server/modules/users';
import { HttpError } from '@server/platform/errors/HttpError';
import type { Transaction } from '@server/platform/transaction';

import { type ExternalIdentity, findOwnerId, linkIdentity } from './identities';

/** What to do with an identity that is not linked yet. */
export interface LinkingPolicy {
  /** Whether a provider-verified address links to the existing account with that address. */
  isTrusted: boolean;
  /** If null, no account is created. */
  newcomerRole: string | null;
}

/** Finds, links or creates the user for an identity that its provider has authenticated. */
export async function userForIdentity(
  tx: Transaction,
  identity: ExternalIdentity,
  policy: LinkingPolicy,
): Promise<User> {
  const ownerId = await findOwnerId(tx.db, identity);

  if (ownerId !== undefined) {
    return readActiveUser(tx, ownerId);
  }

  const user = await findOrCreateUser(tx, identity, policy);

  await linkIdentity({ ...tx, actor: user }, identity);
  await publishUsersChanged(tx);

  return user;
}

async function findOrCreateUser(
  tx: Transaction,
  { email, isEmailVerified, name }: ExternalIdentity,
  { isTrusted, newcomerRole }: LinkingPolicy,
): Promise<User> {
  if (!email?.includes('@')) {
    throw new HttpError('provider_address_missing', 'The provider gave no address.');
  }

  // Before the look-up, so that only an address's owner learns whether it has an account.
  if (!isEmailVerified) {
    throw new HttpError('provider_address_unverified', 'The address is not verified.');
  }

  const account = await findAccount(tx.db, email);

  if (account && !isTrusted) {
    throw new HttpError('identity_not_linked', 'Sign in another way, and link it in /account.');
  }

  if (account) {
    return readActiveUser(tx, account.id);
  }

  if (newcomerRole === null) {
    throw new HttpError('provider_not_admitted', 'Ask an admin for an invitation.');
  }

  return createUser(tx, { email, name: name || email, role: newcomerRole, passwordHash: null });
}

async function readActiveUser({ db }: Transaction, id: string): Promise<User> {
  const user = await findActiveUser(db, id);

  if (!user) {
    throw new HttpError('provider_not_admitted', 'This account has been deactivated.');
  }

  return user;
}
