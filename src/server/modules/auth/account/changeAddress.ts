import { recordAudit } from '@server/modules/audit/recordAudit';
import { publish } from '@server/modules/notifications/live/publish';
import { findAccount, findActiveUser, foldIdentifier } from '@server/modules/users/users';
import type { Change, Work } from '@server/platform/Change';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput, HttpError } from '@server/platform/errors/HttpError';
import type { Template } from '@server/platform/mail/Email';
import { queueMail } from '@server/platform/mail/queueMail';

import { deadLink, issueLink, revokeLinksOf, spendLink } from '../links/links';
import { attemptOfUser, recordFailure, checkRateLimit } from '../rateLimit/attempts';
import { mailSecurityNotice } from '../securityMail';

function confirmationMail(path: string): Template {
  return {
    en: {
      subject: 'Confirm your new address for Countersign',
      lead: 'The link works once, for an hour. If you did not ask for this, ignore this mail.',
      action: { label: 'Confirm the address', path },
    },
    zh: {
      subject: '请确认你的 Countersign 新邮箱',
      lead: '此链接一小时内有效，只能使用一次。如果不是你本人操作，请忽略此邮件。',
      action: { label: '确认邮箱', path },
    },
  };
}

/** Only whoever reads the new address's mail learns whether it already has an account. */
export async function requestAddress(change: Change, address: string): Promise<void> {
  const { db, actor, at, outlet } = change;
  const email = foldIdentifier(address);
  const attempt = attemptOfUser('address', actor.id);

  if (!outlet?.canSendMail) {
    throw new HttpError('mail_not_set_up', 'Without mail, only an admin can change an address.');
  }

  if (email === actor.email) {
    throw invalidInput([fieldError('email', 'taken')]);
  }

  // Each request counts, so that nobody floods a stranger's inbox from here.
  await checkRateLimit(db, attempt, at);
  await recordFailure(db, attempt, at);
  await revokeLinksOf(change, actor.id, 'emailChange');

  const { path } = await issueLink(change, {
    purpose: 'emailChange',
    user: actor,
    data: { email },
  });

  await queueMail(change, { email, language: actor.language }, confirmationMail(path));
  await recordAudit(change, 'account.addressRequested', actor.id, { email });
}

export async function confirmAddress(work: Work, token: string): Promise<{ email: string }> {
  const { userId, data } = await spendLink(work, 'emailChange', token);
  const actor = await findActiveUser(work.db, userId ?? '');
  const { email } = data;

  if (!actor || !email) {
    throw deadLink();
  }

  if (await findAccount(work.db, email)) {
    throw new HttpError('address_taken', 'Another account has this address.');
  }

  // This comes first, so that it goes to the old address.
  await mailSecurityNotice(work, actor.id, 'addressChanged', email);

  await work.db.updateTable('users').set({ email }).where('id', '=', actor.id).execute();
  await revokeLinksOf(work, actor.id);
  await recordAudit({ ...work, actor }, 'account.addressChanged', actor.id, {
    formerName: actor.email,
  });
  publish(work, { event: { type: 'account' }, to: [actor.id] });

  return { email };
}
