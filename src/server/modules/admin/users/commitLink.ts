import type { FastifyRequest } from 'fastify';

import type { UserLink } from '@contract/users/users';
import type { Context } from '@server/platform/context';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import type { ActorTransaction } from '@server/platform/transaction';

const PLACE = 'user-link';

/** An answer is stored for a repeated call. One with a link must not be legible there. */
export async function withLinkTransaction(
  context: Context,
  request: FastifyRequest,
  issue: (tx: ActorTransaction) => Promise<UserLink>,
): Promise<UserLink> {
  const { secrets } = context;

  const stored = await withCallerTransaction(context, request, async (tx) => {
    const { user, link } = await issue(tx);

    return { user, sealedLink: secrets.seal(link, PLACE) };
  });

  return { user: stored.user, link: secrets.open(stored.sealedLink, PLACE) };
}
