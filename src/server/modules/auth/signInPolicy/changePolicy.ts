import type { SignInPolicy } from '@contract/auth/signInPolicy';
import { recordAudit } from '@server/modules/audit/recordAudit';
import { publish } from '@server/modules/notifications/live/publish';
import type { Change } from '@server/platform/Change';
import { HttpError } from '@server/platform/errors/HttpError';

import { readSignInPolicy, writeSignInPolicy } from './signInPolicy';

export async function changePolicy(change: Change, wanted: SignInPolicy): Promise<SignInPolicy> {
  const { db, outlet } = change;
  const before = await readSignInPolicy(db);
  const policy = { ...wanted, allowedDomains: [...new Set(wanted.allowedDomains)] };

  if (policy.isRegistrationOpen && !before.isRegistrationOpen && !outlet?.canSendMail) {
    throw new HttpError('mail_not_set_up', 'Registration needs mail. Set SMTP_URL first.');
  }

  await writeSignInPolicy(db, policy);

  await recordAudit(change, 'signInPolicy.changed', 'sign-in-policy', {
    ...policy,
    name: 'Sign-in policy',
    allowedDomains: policy.allowedDomains.join(', '),
  });

  if (policy.requireSecondFactor !== before.requireSecondFactor) {
    publish(change, { event: { type: 'account' }, to: 'everyone' });
  }

  return policy;
}
