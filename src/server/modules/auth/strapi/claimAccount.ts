import type { User } from '@contract/auth/session';
import type { Claim } from '@contract/auth/strapiInputs';
import { findActiveUser, publishUsersChanged } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { type Transaction, withTransaction } from '@server/platform/transaction';

import { revokeTokensOf } from '../apiTokens/apiTokens';
import { linkIdentity } from '../identities/identities';
import { consumeLink, invalidLink } from '../links/links';
import { createFirstAdmin } from '../onboarding/createFirstAdmin';
import { consumeSetupToken } from '../onboarding/setupToken';
import { endSessionsOf } from '../sessions/sessions';
import { saveGrant } from './grants';
import { identityOf, readConfirmedUser, STRAPI_PROVIDER } from './identity';
import type { StrapiSettings } from './settings';
import { mapRole, saveMappedRole } from './syncRole';

/** The link proves ownership of the account, so the address in Strapi need not be trusted. */
export async function claimAccount(
  context: Context,
  strapi: StrapiSettings,
  { jwt, kind, token, sampleData }: Claim,
): Promise<void> {
  const strapiUser = await readConfirmedUser(strapi, jwt);
  const identity = identityOf(strapiUser);

  async function setUp(tx: Transaction): Promise<User> {
    const { email, name } = identity;

    await consumeSetupToken(tx.db, token);

    return createFirstAdmin(tx, { email, name, passwordHash: null }, sampleData);
  }

  await withTransaction(context, async (tx) => {
    const actor = await (kind === 'setup' ? setUp(tx) : takeOverAccount(tx, kind, token));

    await linkIdentity({ ...tx, actor }, identity);
    await saveGrant(tx, actor.id, jwt);
    await saveMappedRole({ ...tx, actor }, await mapRole(tx.db, strapi, strapiUser));
    await publishUsersChanged(tx);
  });
}

/** Consumes the link, and revokes the account's previous access. */
async function takeOverAccount(
  tx: Transaction,
  purpose: 'invitation' | 'passwordReset',
  token: string,
): Promise<User> {
  const { userId } = await consumeLink(tx, purpose, token);
  const user = await findActiveUser(tx.db, userId ?? '');

  if (!user) {
    throw invalidLink();
  }

  await tx.db
    .deleteFrom('identities')
    .where((where) => where.and({ userId: user.id, provider: STRAPI_PROVIDER }))
    .execute();
  await endSessionsOf(tx, user.id);
  await revokeTokensOf(tx, user.id);

  return user;
}
