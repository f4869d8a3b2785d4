import type { Context } from '@server/app/openContext';
import { type Account, readAccount } from '@server/modules/users/users';

import { deadLink, readLink } from './links';
import type { Purpose } from './purposes';

/** The account that a live link opens. The link is not spent. */
export async function readLinkAccount(
  { db, now }: Context,
  purpose: Purpose,
  token: string,
): Promise<Account> {
  const { userId } = await readLink({ db, at: now() }, purpose, token);

  if (userId === null) {
    throw deadLink();
  }

  return readAccount(db, userId);
}
