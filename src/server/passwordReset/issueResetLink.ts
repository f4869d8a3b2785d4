import type { User } from '@contract/session';

import { recordAudit } from '../changes/audit';
import type { Work } from '../changes/Change';
import { issueLink, revokeLinksOf } from '../links/links';
import { notFound } from '../problems/ProblemError';
import { findActiveUser } from '../users/users';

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
