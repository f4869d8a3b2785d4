import type { Change } from '../changes/Change';
import type { Context } from '../context';
import type { ChallengeRow, Database } from '../db/tables';
import { ProblemError } from '../problems/ProblemError';
import { isAuthenticatorCode, spendAuthenticatorCode } from '../secondFactor/authenticator';
import { spendRecoveryCode } from '../secondFactor/recoveryCodes';
import type { SecretBox } from '../secrets/SecretBox';
import { digest } from '../secrets/tokens';
import { findActiveUser } from '../users/users';
import { type Arrival, replaceSession } from './admit';
import type { NewSession } from './sessions';
import { attemptOfUser, judgeGuess } from './throttle';

/** Finishes a sign-in that waits for a code. A wrong one leaves it waiting. */
export async function passChallenge(
  context: Context,
  token: string,
  code: string,
  arrival: Arrival,
): Promise<NewSession> {
  const { userId } = await readChallenge(context.db, token, context.now());

  const started = await judgeGuess(context, attemptOfUser('code', userId), async (work) => {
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
    throw new ProblemError('wrong_code', 'The code is wrong or already used.');
  }

  return started;
}

function timedOut(): ProblemError {
  return new ProblemError('sign_in_timed_out', 'No sign-in is waiting for a code. Start again.');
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
