import type { Claim } from '@contract/inputs/strapi';
import type { User } from '@contract/session';

import { revokeTokensOf } from '../apiTokens/apiTokens';
import type { Work } from '../changes/Change';
import { transact } from '../changes/transact';
import type { Context } from '../context';
import { linkIdentity } from '../identities/identities';
import { deadLink, spendLink } from '../links/links';
import { endSessionsOf } from '../session/sessions';
import type { StrapiSettings } from '../settings/strapiSettings';
import type { AddSampleData } from '../setup/routes';
import { spendSetupToken } from '../setup/setupToken';
import { announceUsers } from '../users/administer';
import { createUser, findActiveUser } from '../users/users';
import { mapRole, rememberRole } from './followRole';
import { saveGrant } from './grants';
import { identityOf, readConfirmedUser, STRAPI_PROVIDER } from './identity';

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

  await transact(context, async (work) => {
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
