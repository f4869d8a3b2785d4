import {
  findAccount,
  findActiveUser,
  foldIdentifier,
  recordUserAudit,
  updateUser,
} from '@server/modules/users';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { HttpError, invalidInput } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import { canSendMail, queueMail } from '@server/platform/mail/queueMail';
import type { ActorTransaction, Transaction } from '@server/platform/transaction';

import { accountMail } from '../accountMail';
import { consumeLink, invalidLink, issueLink, revokeLinksOf } from '../links/links';
import { attemptOfUser, checkRateLimit, recordFailure } from '../rateLimit/attempts';
import { mailSecurityNotice } from '../securityMail';

/** Only the owner of the new address learns whether it already has an account. */
export async function requestAddress(tx: ActorTransaction, address: string): Promise<void> {
  const { db, actor, at } = tx;
  const email = foldIdentifier(address);
  const attempt = attemptOfUser('address', actor.id);

  if (!canSendMail(tx)) {
    throw new HttpError('mail_not_set_up', 'Without mail, only an admin can change an address.');
  }

  if (email === actor.email) {
    throw invalidInput([fieldError('email', 'taken')]);
  }

  // Every request counts as an attempt, so that this cannot be used to flood an inbox.
  await checkRateLimit(db, attempt, at);
  await recordFailure(db, attempt, at);
  await revokeLinksOf(tx, actor.id, 'emailChange');

  const { path } = await issueLink(tx, {
    purpose: 'emailChange',
    user: actor,
    data: { email },
  });

  await queueMail(tx, { email, language: actor.language }, accountMail('confirmAddress', path));
  await recordUserAudit(tx, 'account.addressRequested', actor.id, { email });
}

export async function confirmAddress(tx: Transaction, token: string): Promise<{ email: string }> {
  const { userId, data } = await consumeLink(tx, 'emailChange', token);
  const actor = await findActiveUser(tx.db, userId ?? '');
  const { email } = data;

  if (!actor || !email) {
    throw invalidLink();
  }

  if (await findAccount(tx.db, email)) {
    throw new HttpError('address_taken', 'Another account has this address.');
  }

  // This comes first, so that it goes to the old address.
  await mailSecurityNotice(tx, actor.id, 'addressChanged', email);

  await updateUser(tx, actor.id, { email });
  await revokeLinksOf(tx, actor.id);
  await recordUserAudit({ ...tx, actor }, 'account.addressChanged', actor.id, {
    formerName: actor.email,
  });
  publish(tx, { type: 'account' }, [actor.id]);

  return { email };
}
