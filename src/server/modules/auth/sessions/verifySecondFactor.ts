import type { Context } from '@server/app/openContext';
import { findActiveUser } from '@server/modules/users/users';
import type { Change } from '@server/platform/Change';
import type { SecretBox } from '@server/platform/crypto/SecretBox';
import { digest } from '@server/platform/crypto/tokens';
import type { ChallengeRow, Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';

import { attemptOfUser, withRateLimit } from '../rateLimit/attempts';
import { isAuthenticatorCode, spendAuthenticatorCode } from '../secondFactor/authenticator';
import { spendRecoveryCode } from '../secondFactor/recoveryCodes';
import { type Arrival, replaceSession } from './completeSignIn';
import type { NewSession } from './sessions';

/** Finishes a sign-in that waits for a code. A wrong one leaves it waiting. */
export async function verifySecondFactor(
  context: Context,
  token: string,
  code: string,
  arrival: Arrival,
): Promise<NewSession> {
  const { userId } = await readChallenge(context.db, token, context.now());

  const started = await withRateLimit(context, attemptOfUser('code', userId), async (work) => {
    const { db, at } = work;
    const { tokenHash, remember } = await readChallenge(db, token, at);
    const actor = await findActiveUser(db, userId);

    if (!actor) {
      throw timedOut();
    }

    const change: Change = { ...work, actor };

    if (!(await spendCode(change, context.secrets, code))) {
      return undefined;
    }

    await db.deleteFrom('challenges').where('tokenHash', '=', tokenHash).execute();

    return replaceSession(change, context.settings, arrival, remember === 1);
  });

  if (!started) {
    throw new HttpError('wrong_code', 'The code is wrong or already used.');
  }

  return started;
}

function timedOut(): HttpError {
  return new HttpError('sign_in_timed_out', 'No sign-in is waiting for a code. Start again.');
}

function readChallenge(db: Database, token: string, now: number): Promise<ChallengeRow> {
  return db
    .selectFrom('challenges')
    .selectAll()
    .where('tokenHash', '=', digest(token))
    .where('expiresAt', '>', now)
    .executeTakeFirstOrThrow(timedOut);
}

async function spendCode(change: Change, secrets: SecretBox, code: string): Promise<boolean> {
  if (!isAuthenticatorCode(code)) {
    return spendRecoveryCode(change, code);
  }

  const factor = await change.db
    .selectFrom('secondFactors')
    .selectAll()
    .where('userId', '=', change.actor.id)
    .where('enabledAt', 'is not', null)
    .executeTakeFirstOrThrow(timedOut);

  return spendAuthenticatorCode(change, secrets, factor, code);
}
