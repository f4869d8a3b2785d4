import type { Security } from '@contract/auth/account';
import type { Database } from '@server/platform/db/tables';

import { hasSecondFactor } from '../secondFactor/secondFactors';
import type { ActiveSession } from '../sessions/sessions';
import { readSignInPolicy } from '../signInPolicy/signInPolicy';

export async function readSecurity(
  db: Database,
  { user, hasPassword }: ActiveSession,
): Promise<Security> {
  const codes = await db
    .selectFrom('recoveryCodes')
    .select('userId')
    .where('userId', '=', user.id)
    .execute();

  return {
    hasPassword,
    hasSecondFactor: await hasSecondFactor(db, user.id),
    isSecondFactorRequired: (await readSignInPolicy(db)).requireSecondFactor,
    recoveryCodesLeft: codes.length,
  };
}
