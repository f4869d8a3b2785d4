import type { StrapiSignOut } from '@contract/inputs/strapi';

import { revokeTokensOf } from '../apiTokens/apiTokens';
import { recordAudit } from '../changes/audit';
import { transact } from '../changes/transact';
import type { Context } from '../context';
import { findOwnerId } from '../identities/identities';
import { endSessionsOf, type LiveSession } from '../session/sessions';
import type { StrapiSettings } from '../settings/strapiSettings';
import { findActiveUser } from '../users/users';
import { identityOf, readConfirmedUser } from './identity';

/** Strapi tells nobody of a new password, so the browser that set it does. */
export async function signOutWithJwt(
  context: Context,
  strapi: StrapiSettings,
  { jwt, after }: StrapiSignOut,
  own: LiveSession | undefined,
): Promise<void> {
  const identity = identityOf(await readConfirmedUser(strapi, jwt));

  await transact(context, async (work) => {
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
