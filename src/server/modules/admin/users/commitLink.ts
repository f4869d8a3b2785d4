import type { FastifyRequest } from 'fastify';

import type { UserLink } from '@contract/users/users';
import type { Context } from '@server/app/openContext';
import type { Change } from '@server/platform/Change';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';

const PLACE = 'user-link';

/** An answer is stored for a repeated call. One with a link must not be legible there. */
export async function commitLink(
  context: Context,
  request: FastifyRequest,
  issue: (change: Change) => Promise<UserLink>,
): Promise<UserLink> {
  const { secrets } = context;

  const stored = await withCallerTransaction(context, request, async (change) => {
    const { user, link } = await issue(change);

    return { user, sealedLink: secrets.seal(link, PLACE) };
  });

  return { user: stored.user, link: secrets.open(stored.sealedLink, PLACE) };
}
