import type { StrapiSignIn } from '@contract/auth/strapiInputs';
import {
  findAccount,
  hasUsers,
  readAccount,
  recordUserAudit,
  toUser,
  updateUser,
} from '@server/modules/users';
import type { Context } from '@server/platform/context';
import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';
import { type ActorTransaction, withTransaction } from '@server/platform/transaction';

import { findOwnerId } from '../identities/identities';
import { userForIdentity } from '../identities/userForIdentity';
import { type ClientInfo, completeSignIn, type SignInResult } from '../sessions/completeSignIn';
import { readSignInPolicy } from '../signInPolicy/signInPolicy';
import { saveGrant } from './grants';
import { identityOf, readConfirmedUser } from './identity';
import type { StrapiSettings } from './settings';
import { mapRole, syncRole, UNMAPPED_ROLE } from './syncRole';

export async function signInWithJwt(
  context: Context,
  strapi: StrapiSettings,
  { jwt, remember = false }: StrapiSignIn,
  client: ClientInfo,
): Promise<SignInResult> {
  const strapiUser = await readConfirmedUser(strapi, jwt);
  const identity = identityOf(strapiUser);

  return withTransaction(context, async (tx) => {
    const { db } = tx;

    if ((await findOwnerId(db, identity)) === undefined) {
      await assertCanLink(db, strapi, identity.email);
    }

    const mappedRole = await mapRole(db, strapi, strapiUser);
    const user = await userForIdentity(tx, identity, {
      isTrusted: strapi.confirmsEmail,
      newcomerRole: (await isAllowed(db, identity.email)) ? (mappedRole ?? UNMAPPED_ROLE) : null,
    });

    await saveGrant(tx, user.id, jwt);
    await syncRole({ ...tx, actor: user }, mappedRole);
    await syncAddress({ ...tx, actor: user }, identity.email);

    const actor = toUser(await readAccount(db, user.id));

    return completeSignIn({ ...tx, actor }, client, remember);
  });
}

async function assertCanLink(
  db: Database,
  { confirmsEmail }: StrapiSettings,
  email: string,
): Promise<void> {
  // Creating any user would invalidate the setup link, and leave the console with no admin.
  if (!(await hasUsers(db))) {
    throw new HttpError('setup_pending', 'Open the setup link that the server printed.');
  }

  // With its confirmation mail off, as by default, Strapi marks every address as confirmed.
  if (!confirmsEmail && (await findAccount(db, email))) {
    throw new HttpError('strapi_not_linked', 'Open an invitation or a reset link first.');
  }
}

async function isAllowed(db: Database, email: string): Promise<boolean> {
  const { allowedDomains } = await readSignInPolicy(db);

  return allowedDomains.length === 0 || allowedDomains.some((each) => email.endsWith(`@${each}`));
}

/** The sign-in modal offers our address, so it should be the one that Strapi knows. */
async function syncAddress({ actor, ...tx }: ActorTransaction, email: string): Promise<void> {
  if (await findAccount(tx.db, email)) {
    return;
  }

  await updateUser(tx, actor.id, { email });
  await recordUserAudit(tx, 'user.addressChanged', actor.id, { formerName: actor.email });
}
