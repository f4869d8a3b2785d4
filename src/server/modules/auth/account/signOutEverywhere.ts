import type { User } from '@contract/auth/session';
import { recordUserAudit } from '@server/modules/users';
import type { Transaction } from '@server/platform/transaction';

import { resetSecondFactor } from '../secondFactor/secondFactors';
import { endSessionsOf } from '../sessions/sessions';

type AnyonesWork = Transaction & { actor?: User };

export async function signOutEverywhere(tx: AnyonesWork, { id }: Pick<User, 'id'>): Promise<void> {
  await endSessionsOf(tx, id);
  await recordUserAudit(tx, 'user.sessionsEnded', id);
}

/** The lost phone may also be signed in. */
export async function clearSecondFactor(tx: AnyonesWork, user: Pick<User, 'id'>): Promise<void> {
  await resetSecondFactor(tx, user.id);
  await signOutEverywhere(tx, user);
}
