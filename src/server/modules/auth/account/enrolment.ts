import type { FastifyRequest } from 'fastify';
import { TOTP } from 'otpauth';

import type { AuthenticatorKey } from '@contract/auth/account';
import { recordUserAudit } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { HttpError } from '@server/platform/errors/HttpError';
import { applyAsCaller } from '@server/platform/http/callerTransaction';
import { type ActorTransaction, withTransaction } from '@server/platform/transaction';

import { activeSessionOf } from '../guard';
import { attemptOfUser, withRateLimit } from '../rateLimit/attempts';
import { consumeAuthenticatorCode, secondFactorAad } from '../secondFactor/authenticator';
import { replaceRecoveryCodes } from '../secondFactor/recoveryCodes';
import { hasSecondFactor } from '../secondFactor/secondFactors';
import { mailSecurityNotice } from '../securityMail';
import { type ActiveSession, endSessionsOf } from '../sessions/sessions';

/** Generates a key, which is inactive until `finishEnrolment`. It replaces any unconfirmed key. */
export function startEnrolment(
  context: Context,
  { user }: ActiveSession,
): Promise<AuthenticatorKey> {
  const totp = new TOTP({ issuer: 'Countersign', label: user.email });
  const secret = context.secrets.seal(totp.secret.base32, secondFactorAad(user.id));

  return withTransaction(context, async ({ db }) => {
    await db
      .insertInto('secondFactors')
      .values({ userId: user.id, secret, enabledAt: null, lastStep: 0 })
      .onConflict((conflict) =>
        conflict
          .column('userId')
          .doUpdateSet({ secret })
          .where('secondFactors.enabledAt', 'is', null),
      )
      .returning('userId')
      .executeTakeFirstOrThrow(
        () => new HttpError('second_factor_changed', 'You already have a second factor.'),
      );

    return { key: totp.secret.base32, uri: totp.toString() };
  });
}

/** Returns the recovery codes, and ends the other sessions, which never passed this factor. */
export async function finishEnrolment(
  context: Context,
  request: FastifyRequest,
  code: string,
): Promise<string[]> {
  const { id, user } = activeSessionOf(request);

  async function enable(tx: ActorTransaction): Promise<string[] | undefined> {
    const { db, at } = tx;

    const factor = await db
      .selectFrom('secondFactors')
      .selectAll()
      .where('userId', '=', user.id)
      .where('enabledAt', 'is', null)
      .executeTakeFirstOrThrow(
        () => new HttpError('second_factor_changed', 'No key is waiting for its first code.'),
      );

    if (!(await consumeAuthenticatorCode(tx, factor, code))) {
      return undefined;
    }

    await db
      .updateTable('secondFactors')
      .set({ enabledAt: at })
      .where('userId', '=', user.id)
      .execute();
    await endSessionsOf(tx, user.id, { except: id });
    await recordUserAudit(tx, 'account.secondFactorEnabled', user.id);
    await mailSecurityNotice(tx, user.id, 'secondFactorEnabled');

    return replaceRecoveryCodes(tx);
  }

  const codes = await withRateLimit(
    context,
    attemptOfUser('code', user.id),
    async (tx) => (await applyAsCaller(tx, request, enable, { isSecret: true })) ?? undefined,
  );

  if (!codes) {
    throw new HttpError('wrong_code', 'The code is wrong.');
  }

  return codes;
}

export async function renewRecoveryCodes(tx: ActorTransaction): Promise<string[]> {
  const { db, actor } = tx;

  if (!(await hasSecondFactor(db, actor.id))) {
    throw new HttpError('second_factor_changed', 'You have no second factor.');
  }

  await recordUserAudit(tx, 'account.recoveryCodesRenewed', actor.id);
  await mailSecurityNotice(tx, actor.id, 'recoveryCodesRenewed');

  return replaceRecoveryCodes(tx);
}
