import type { User } from '@contract/auth/session';
import { recordUserAudit } from '@server/modules/users';
import type { Transaction } from '@server/platform/transaction';

import { removePasskeysOf } from '../passkeys/passkeys';
import { resetSecondFactor } from '../secondFactor/secondFactors';
import { endSessionsOf } from '../sessions/sessions';

type OptionalActorTransaction = Transaction & { actor?: User };

export async function signOutEverywhere(
  tx: OptionalActorTransaction,
  { id }: Pick<User, 'id'>,
): Promise<void> {
  await endSessionsOf(tx, id);
  await recordUserAudit(tx, 'user.sessionsEnded', id);
}

/** Also removes the passkeys and ends the sessions, because the lost phone may have both. */
export async function clearSecondFactor(
  tx: OptionalActorTransaction,
  user: Pick<User, 'id'>,
): Promise<void> {
  await resetSecondFactor(tx, user.id);
  await removePasskeysOf(tx, user.id);
  await signOutEverywhere(tx, user);
}
