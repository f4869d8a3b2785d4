import type { User } from '@contract/auth/session';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { findActiveUser } from '@server/modules/users/users';
import type { Work } from '@server/platform/Change';
import { notFound } from '@server/platform/errors/HttpError';

import { issueLink, revokeLinksOf } from '../links/links';

/** The URL of a reset link to hand over in person. It replaces earlier ones, and sends no mail. */
export async function issueResetLink(
  work: Work & { actor?: User },
  userId: string,
): Promise<string> {
  const user = await findActiveUser(work.db, userId);

  if (!user) {
    throw notFound();
  }

  await revokeLinksOf(work, userId, 'passwordReset');
  await recordAudit(work, 'user.resetLinkIssued', userId);

  const { url } = await issueLink(work, { purpose: 'passwordReset', user });

  return url;
}
