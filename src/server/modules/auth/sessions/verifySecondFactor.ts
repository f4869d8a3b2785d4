import { findActiveUser } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { digest } from '@server/platform/crypto/tokens';
import type { Database } from '@server/platform/db/tables';
import { HttpError } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

import { attemptOfUser, withRateLimit } from '../rateLimit/attempts';
import { consumeAuthenticatorCode, isAuthenticatorCode } from '../secondFactor/authenticator';
import { consumeRecoveryCode } from '../secondFactor/recoveryCodes';
import type { ChallengeRow } from '../tables';
import { type ClientInfo, replaceSession } from './completeSignIn';
import type { NewSession } from './sessions';

/** Completes a second-factor challenge. After a wrong code the challenge stays open. */
export async function verifySecondFactor(
  context: Context,
  token: string,
  code: string,
  client: ClientInfo,
): Promise<NewSession> {
  const { userId } = await readChallenge(context.db, token, context.now());

  const started = await withRateLimit(
    context,
    attemptOfUser('code', userId),
    async (tx) => {
      const { db, at } = tx;
      const { tokenHash, remember } = await readChallenge(db, token, at);
      const actor = await findActiveUser(db, userId);

      if (!actor) {
        throw timedOut();
      }

      if (!(await consumeCode({ ...tx, actor }, code))) {
        return undefined;
      }

      await db.deleteFrom('challenges').where('tokenHash', '=', tokenHash).execute();

      return replaceSession({ ...tx, actor }, client, remember === 1);
    },
    { lock: 'shared' },
  );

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

export async function consumeCode(tx: ActorTransaction, code: string): Promise<boolean> {
  if (!isAuthenticatorCode(code)) {
    return consumeRecoveryCode(tx, code);
  }

  const factor = await tx.db
    .selectFrom('secondFactors')
    .selectAll()
    .where('userId', '=', tx.actor.id)
    .where('enabledAt', 'is not', null)
    .executeTakeFirst();

  return factor !== undefined && consumeAuthenticatorCode(tx, factor, code);
}
