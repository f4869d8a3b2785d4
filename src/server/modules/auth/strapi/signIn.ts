import type { StrapiSignIn } from '@contract/auth/strapiInputs';
import type { Context } from '@server/app/openContext';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { findAccount, hasUsers, readAccount, toUser } from '@server/modules/users/users';
import type { Change } from '@server/platform/Change';
import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';
import { withTransaction } from '@server/platform/transaction';

import { findOwnerId } from '../identities/identities';
import { userForIdentity } from '../identities/userForIdentity';
import { type Admission, admit, type Arrival } from '../sessions/completeSignIn';
import { readSignInPolicy } from '../signInPolicy/signInPolicy';
import { saveGrant } from './grants';
import { identityOf, readConfirmedUser } from './identity';
import type { StrapiSettings } from './settings';
import { followRole, mapRole, UNMAPPED_ROLE } from './syncRole';

export async function signInWithJwt(
  context: Context,
  strapi: StrapiSettings,
  { jwt, remember = false }: StrapiSignIn,
  arrival: Arrival,
): Promise<Admission> {
  const strapiUser = await readConfirmedUser(strapi, jwt);
  const identity = identityOf(strapiUser);

  return withTransaction(context, async (work) => {
    const { db } = work;

    if ((await findOwnerId(db, identity)) === undefined) {
      await refuseUnlessReceivable(db, strapi, identity.email);
    }

    const mappedRole = await mapRole(db, strapi, strapiUser);
    const user = await userForIdentity(work, identity, {
      isTrusted: strapi.confirmsEmail,
      newcomerRole: (await isAllowed(db, identity.email)) ? (mappedRole ?? UNMAPPED_ROLE) : null,
    });

    await saveGrant(context, work, user.id, jwt);
    await followRole({ ...work, actor: user }, mappedRole);
    await followAddress({ ...work, actor: user }, identity.email);

    const actor = toUser(await readAccount(db, user.id));

    return admit({ ...work, actor }, context.settings, arrival, remember);
  });
}

async function refuseUnlessReceivable(
  db: Database,
  { confirmsEmail }: StrapiSettings,
  email: string,
): Promise<void> {
  // Any user would end the setup link, and leave the console with no admin.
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
async function followAddress({ actor, ...work }: Change, email: string): Promise<void> {
  if (await findAccount(work.db, email)) {
    return;
  }

  await work.db.updateTable('users').set({ email }).where('id', '=', actor.id).execute();
  await recordAudit(work, 'user.addressChanged', actor.id, { formerName: actor.email });
}
