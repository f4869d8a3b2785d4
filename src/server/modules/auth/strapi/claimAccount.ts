import type { User } from '@contract/auth/session';
import type { Claim } from '@contract/auth/strapiInputs';
import type { Context } from '@server/app/openContext';
import { announceUsers } from '@server/modules/users/authorize';
import { createUser, findActiveUser } from '@server/modules/users/users';
import type { Work } from '@server/platform/Change';
import { withTransaction } from '@server/platform/transaction';

import { revokeTokensOf } from '../apiTokens/apiTokens';
import { linkIdentity } from '../identities/identities';
import { deadLink, spendLink } from '../links/links';
import type { AddSampleData } from '../onboarding/setupRoutes';
import { spendSetupToken } from '../onboarding/setupToken';
import { endSessionsOf } from '../sessions/sessions';
import { saveGrant } from './grants';
import { identityOf, readConfirmedUser, STRAPI_PROVIDER } from './identity';
import type { StrapiSettings } from './settings';
import { mapRole, rememberRole } from './syncRole';

/** The link proves the right to the account, so nothing rests on the address that Strapi has. */
export async function claimAccount(
  context: Context,
  strapi: StrapiSettings,
  { jwt, kind, token, sampleData }: Claim,
  addSampleData: AddSampleData,
): Promise<void> {
  const strapiUser = await readConfirmedUser(strapi, jwt);
  const identity = identityOf(strapiUser);

  async function createFirstAdmin({ db, at }: Work): Promise<User> {
    const { email, name } = identity;

    await spendSetupToken(db, token);

    const actor = await createUser({ db, at }, { email, name, role: 'admin', passwordHash: null });

    if (sampleData) {
      await addSampleData({ db, at, actor }, context.storage);
    }

    return actor;
  }

  await withTransaction(context, async (work) => {
    const actor = await (kind === 'setup' ? createFirstAdmin(work) : vacate(work, kind, token));

    await linkIdentity({ ...work, actor }, identity);
    await saveGrant(context, work, actor.id, jwt);
    await rememberRole({ ...work, actor }, await mapRole(work.db, strapi, strapiUser));
    await announceUsers(work);
  });
}

/** Spends the link, and shuts out whoever had its account before. */
async function vacate(
  work: Work,
  purpose: 'invitation' | 'passwordReset',
  token: string,
): Promise<User> {
  const { userId } = await spendLink(work, purpose, token);
  const user = await findActiveUser(work.db, userId ?? '');

  if (!user) {
    throw deadLink();
  }

  await work.db
    .deleteFrom('identities')
    .where((where) => where.and({ userId: user.id, provider: STRAPI_PROVIDER }))
    .execute();
  await endSessionsOf(work, user.id);
  await revokeTokensOf(work, user.id);

  return user;
}
