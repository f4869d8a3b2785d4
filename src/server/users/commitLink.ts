import type { FastifyRequest } from 'fastify';

import type { UserLink } from '@contract/users';

import type { Change } from '../changes/Change';
import { commitChange } from '../changes/commitChange';
import type { Context } from '../context';

const PLACE = 'user-link';

/** An answer is stored for a repeated call. One with a link must not be legible there. */
export async function commitLink(
  context: Context,
  request: FastifyRequest,
  issue: (change: Change) => Promise<UserLink>,
): Promise<UserLink> {
  const { secrets } = context;

  const stored = await commitChange(context, request, async (change) => {
    const { user, link } = await issue(change);

    return { user, sealedLink: secrets.seal(link, PLACE) };
  });

  return { user: stored.user, link: secrets.open(stored.sealedLink, PLACE) };
}
