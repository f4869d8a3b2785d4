import type { StrapiSignOut } from '@contract/auth/strapiInputs';
import type { Context } from '@server/app/openContext';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { findActiveUser } from '@server/modules/users/users';
import { withTransaction } from '@server/platform/transaction';

import { revokeTokensOf } from '../apiTokens/apiTokens';
import { findOwnerId } from '../identities/identities';
import { endSessionsOf, type ActiveSession } from '../sessions/sessions';
import { identityOf, readConfirmedUser } from './identity';
import type { StrapiSettings } from './settings';

/** Strapi tells nobody of a new password, so the browser that set it does. */
export async function signOutWithJwt(
  context: Context,
  strapi: StrapiSettings,
  { jwt, after }: StrapiSignOut,
  own: ActiveSession | undefined,
): Promise<void> {
  const identity = identityOf(await readConfirmedUser(strapi, jwt));

  await withTransaction(context, async (work) => {
    const actor = await findActiveUser(work.db, (await findOwnerId(work.db, identity)) ?? '');

    if (!actor) {
      return;
    }

    if (after === 'reset') {
      await revokeTokensOf(work, actor.id);
    }

    await endSessionsOf(work, actor.id, { except: after === 'change' ? own?.id : undefined });
    await recordAudit({ ...work, actor }, 'user.sessionsEnded', actor.id);
  });
}
