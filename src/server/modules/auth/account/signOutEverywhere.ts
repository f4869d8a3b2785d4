import type { User } from '@contract/auth/session';
import { recordAudit } from '@server/modules/audit/recordAudit';
import type { Work } from '@server/platform/Change';

import { resetSecondFactor } from '../secondFactor/secondFactors';
import { endSessionsOf } from '../sessions/sessions';

type AnyonesWork = Work & { actor?: User };

export async function signOutEverywhere(
  work: AnyonesWork,
  { id }: Pick<User, 'id'>,
): Promise<void> {
  await endSessionsOf(work, id);
  await recordAudit(work, 'user.sessionsEnded', id);
}

/** The lost phone may also be signed in. */
export async function clearSecondFactor(work: AnyonesWork, user: Pick<User, 'id'>): Promise<void> {
  await resetSecondFactor(work, user.id);
  await signOutEverywhere(work, user);
}
