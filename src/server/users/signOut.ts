import type { User } from '@contract/session';

import { recordAudit } from '../changes/audit';
import type { Work } from '../changes/Change';
import { resetSecondFactor } from '../secondFactor/secondFactors';
import { endSessionsOf } from '../session/sessions';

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
