import type { StrapiSignOut } from '@contract/auth/strapiInputs';
import { findActiveUser, recordUserAudit } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { withTransaction } from '@server/platform/transaction';

import { revokeTokensOf } from '../apiTokens/apiTokens';
import { findOwnerId } from '../identities/identities';
import { type ActiveSession, endSessionsOf } from '../sessions/sessions';
import { identityOf, readConfirmedUser } from './identity';
import type { StrapiSettings } from './settings';

/** Strapi does not notify us of a password change, so the browser that made it calls this. */
export async function signOutWithJwt(
  context: Context,
  strapi: StrapiSettings,
  { jwt, after }: StrapiSignOut,
  own: ActiveSession | undefined,
): Promise<void> {
  const identity = identityOf(await readConfirmedUser(strapi, jwt));

  await withTransaction(context, async (tx) => {
    const actor = await findActiveUser(tx.db, (await findOwnerId(tx.db, identity)) ?? '');

    if (!actor) {
      return;
    }

    if (after === 'reset') {
      await revokeTokensOf(tx, actor.id);
    }

    await endSessionsOf(tx, actor.id, { except: after === 'change' ? own?.id : undefined });
    await recordUserAudit({ ...tx, actor }, 'user.sessionsEnded', actor.id);
  });
}
