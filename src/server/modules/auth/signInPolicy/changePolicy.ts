import type { SavedPolicy } from '@contract/auth/signInPolicy';
import type { PolicyChange } from '@contract/auth/signInPolicyInputs';
import { recordAudit } from '@server/modules/audit';
import { HttpError } from '@server/platform/errors/HttpError';
import { publish } from '@server/platform/events/liveEvents';
import { assertVersion } from '@server/platform/http/versions';
import { canSendMail } from '@server/platform/mail/queueMail';
import type { ActorTransaction } from '@server/platform/transaction';

import { confirmsWithSecondFactor, readSavedPolicy, writeSignInPolicy } from './signInPolicy';

export async function changePolicy(
  tx: ActorTransaction,
  { expectedVersion, ...input }: PolicyChange,
): Promise<SavedPolicy> {
  const { db } = tx;
  const before = await readSavedPolicy(db);
  const policy = {
    ...input,
    allowedDomains: [...new Set(input.allowedDomains)],
    confirmWithSecondFactor: input.confirmWithSecondFactor ?? (await confirmsWithSecondFactor(db)),
    forbiddenWords: [...new Set(input.forbiddenWords ?? before.forbiddenWords)],
  };

  assertVersion(expectedVersion, before.version);

  if (policy.isRegistrationOpen && !before.isRegistrationOpen && !canSendMail(tx)) {
    throw new HttpError('mail_not_set_up', 'Registration needs mail. Set SMTP_URL first.');
  }

  await writeSignInPolicy(db, policy);

  await recordAudit(tx, 'signInPolicy.changed', 'sign-in-policy', {
    ...policy,
    name: 'Sign-in policy',
    allowedDomains: policy.allowedDomains.join(', '),
    forbiddenWords: policy.forbiddenWords.join(', '),
  });

  if (policy.requireSecondFactor !== before.requireSecondFactor) {
    publish(tx, { type: 'account' }, 'everyone');
  }

  return readSavedPolicy(db);
}
