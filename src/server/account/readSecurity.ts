import type { Security } from '@contract/account';

import type { Database } from '../db/tables';
import { hasSecondFactor } from '../secondFactor/secondFactors';
import type { LiveSession } from '../session/sessions';
import { readSignInPolicy } from '../signInPolicy/signInPolicy';

export async function readSecurity(
  db: Database,
  { user, hasPassword }: LiveSession,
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
