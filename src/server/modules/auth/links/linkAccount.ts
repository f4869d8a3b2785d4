import { type Account, readAccount } from '@server/modules/users';
import type { Context } from '@server/platform/context';

import { invalidLink, readLink } from './links';
import type { Purpose } from './links';

/** The account that a valid link is for. The link is not consumed. */
export async function readLinkAccount(
  { db, now }: Context,
  purpose: Purpose,
  token: string,
): Promise<Account> {
  const { userId } = await readLink({ db, at: now() }, purpose, token);

  if (userId === null) {
    throw invalidLink();
  }

  return readAccount(db, userId);
}
