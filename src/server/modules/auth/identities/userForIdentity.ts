import type { User } from '@contract/auth/session';
import { announceUsers } from '@server/modules/users/authorize';
import { createUser, findAccount, findActiveUser } from '@server/modules/users/users';
import type { Work } from '@server/platform/Change';
import { HttpError } from '@server/platform/errors/HttpError';

import { findOwnerId, linkIdentity, type OutsideIdentity } from './identities';

/** How an identity that is not linked yet is received. */
export interface Reception {
  /** Whether an address that the provider has verified opens the account with that address. */
  isTrusted: boolean;
  /** With none, no account is made. */
  newcomerRole: string | null;
}

/** Finds, links or creates the user for an identity that its provider has vouched for. */
export async function userForIdentity(
  work: Work,
  identity: OutsideIdentity,
  reception: Reception,
): Promise<User> {
  const ownerId = await findOwnerId(work.db, identity);

  if (ownerId !== undefined) {
    return readActiveUser(work, ownerId);
  }

  const user = await receive(work, identity, reception);

  await linkIdentity({ ...work, actor: user }, identity);
  await announceUsers(work);

  return user;
}

async function receive(
  work: Work,
  { email, isEmailVerified, name }: OutsideIdentity,
  { isTrusted, newcomerRole }: Reception,
): Promise<User> {
  if (!email?.includes('@')) {
    throw new HttpError('provider_address_missing', 'The provider gave no address.');
  }

  // Before the look-up, so that only an address's owner learns whether it has an account.
  if (!isEmailVerified) {
    throw new HttpError('provider_address_unverified', 'The address is not verified.');
  }

  const account = await findAccount(work.db, email);

  if (account && !isTrusted) {
    throw new HttpError('identity_not_linked', 'Sign in another way, and link it in /account.');
  }

  if (account) {
    return readActiveUser(work, account.id);
  }

  if (newcomerRole === null) {
    throw new HttpError('provider_not_admitted', 'Ask an admin for an invitation.');
  }

  return createUser(work, { email, name: name || email, role: newcomerRole, passwordHash: null });
}

async function readActiveUser({ db }: Work, id: string): Promise<User> {
  const user = await findActiveUser(db, id);

  if (!user) {
    throw new HttpError('provider_not_admitted', 'This account has been deactivated.');
  }

  return user;
}
