import type { SignInPolicy } from '@contract/auth/signInPolicy';
import { recordAudit } from '@server/modules/audit';
import { HttpError } from '@server/platform/errors/HttpError';
import { emit } from '@server/platform/events/events';
import { canSendMail } from '@server/platform/mail/queueMail';
import type { ActorTransaction } from '@server/platform/transaction';

import { readSignInPolicy, writeSignInPolicy } from './signInPolicy';

export async function changePolicy(
  tx: ActorTransaction,
  input: SignInPolicy,
): Promise<SignInPolicy> {
  const { db } = tx;
  const before = await readSignInPolicy(db);
  const policy = { ...input, allowedDomains: [...new Set(input.allowedDomains)] };

  if (policy.isRegistrationOpen && !before.isRegistrationOpen && !canSendMail(tx)) {
    throw new HttpError('mail_not_set_up', 'Registration needs mail. Set SMTP_URL first.');
  }

  await writeSignInPolicy(db, policy);

  await recordAudit(tx, 'signInPolicy.changed', 'sign-in-policy', {
    ...policy,
    name: 'Sign-in policy',
    allowedDomains: policy.allowedDomains.join(', '),
  });

  if (policy.requireSecondFactor !== before.requireSecondFactor) {
    await emit(tx, 'account.changed', { userIds: 'everyone' });
  }

  return policy;
}
