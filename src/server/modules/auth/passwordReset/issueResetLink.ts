import type { User } from '@contract/auth/session';
import { findActiveUser, recordUserAudit } from '@server/modules/users';
import { notFound } from '@server/platform/errors/HttpError';
import type { Transaction } from '@server/platform/transaction';

import { issueLink, revokeLinksOf } from '../links/links';

/** The URL of a reset link to hand over in person. It replaces earlier ones, and sends no mail. */
export async function issueResetLink(
  tx: Transaction & { actor?: User },
  userId: string,
): Promise<string> {
  const user = await findActiveUser(tx.db, userId);

  if (!user) {
    throw notFound();
  }

  await revokeLinksOf(tx, userId, 'passwordReset');
  await recordUserAudit(tx, 'user.resetLinkIssued', userId);

  const { url } = await issueLink(tx, { purpose: 'passwordReset', user });

  return url;
}
