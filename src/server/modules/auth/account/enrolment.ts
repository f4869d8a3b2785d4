import { TOTP } from 'otpauth';

import type { AuthenticatorKey } from '@contract/auth/account';
import type { Context } from '@server/app/openContext';
import { recordAudit } from '@server/modules/audit/recordAudit';
import type { Change } from '@server/platform/Change';
import { HttpError } from '@server/platform/errors/HttpError';
import { withTransaction } from '@server/platform/transaction';

import { attemptOfUser, withRateLimit } from '../rateLimit/attempts';
import { placeOfSecret, spendAuthenticatorCode } from '../secondFactor/authenticator';
import { replaceRecoveryCodes } from '../secondFactor/recoveryCodes';
import { hasSecondFactor } from '../secondFactor/secondFactors';
import { mailSecurityNotice } from '../securityMail';
import { endSessionsOf, type ActiveSession } from '../sessions/sessions';

/** Makes a key, which has no effect until `finishEnrolment`. It replaces an unfinished one. */
export function startEnrolment(
  context: Context,
  { user }: ActiveSession,
): Promise<AuthenticatorKey> {
  const totp = new TOTP({ issuer: 'Countersign', label: user.email });
  const secret = context.secrets.seal(totp.secret.base32, placeOfSecret(user.id));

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

/** Gives the recovery codes, and ends the other sessions, which never passed this factor. */
export async function finishEnrolment(
  context: Context,
  { id, user }: ActiveSession,
  code: string,
): Promise<string[]> {
  const codes = await withRateLimit(context, attemptOfUser('code', user.id), async (work) => {
    const change: Change = { ...work, actor: user };
    const { db, at } = work;

    const factor = await db
      .selectFrom('secondFactors')
      .selectAll()
      .where('userId', '=', user.id)
      .where('enabledAt', 'is', null)
      .executeTakeFirstOrThrow(
        () => new HttpError('second_factor_changed', 'No key is waiting for its first code.'),
      );

    if (!(await spendAuthenticatorCode(work, context.secrets, factor, code))) {
      return undefined;
    }

    await db
      .updateTable('secondFactors')
      .set({ enabledAt: at })
      .where('userId', '=', user.id)
      .execute();
    await endSessionsOf(change, user.id, { except: id });
    await recordAudit(change, 'account.secondFactorEnabled', user.id);
    await mailSecurityNotice(change, user.id, 'secondFactorEnabled');

    return replaceRecoveryCodes(change);
  });

  if (!codes) {
    throw new HttpError('wrong_code', 'The code is wrong.');
  }

  return codes;
}

export async function renewRecoveryCodes(change: Change): Promise<string[]> {
  const { db, actor } = change;

  if (!(await hasSecondFactor(db, actor.id))) {
    throw new HttpError('second_factor_changed', 'You have no second factor.');
  }

  await recordAudit(change, 'account.recoveryCodesRenewed', actor.id);
  await mailSecurityNotice(change, actor.id, 'recoveryCodesRenewed');

  return replaceRecoveryCodes(change);
}
