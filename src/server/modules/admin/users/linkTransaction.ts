import type { FastifyRequest } from 'fastify';

import type { UserLink } from '@contract/users/users';
import type { Context } from '@server/platform/context';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import type { ActorTransaction } from '@server/platform/transaction';

const LINK_AAD = 'user-link';

/** Encrypts the link in the response that is stored for idempotent retries. */
export async function withLinkTransaction(
  context: Context,
  request: FastifyRequest,
  issue: (tx: ActorTransaction) => Promise<UserLink>,
): Promise<UserLink> {
  const { secrets } = context;

  const stored = await withCallerTransaction(context, request, async (tx) => {
    const { user, link } = await issue(tx);

    return { user, sealedLink: secrets.seal(link, LINK_AAD) };
  });

  return { user: stored.user, link: secrets.open(stored.sealedLink, LINK_AAD) };
}
