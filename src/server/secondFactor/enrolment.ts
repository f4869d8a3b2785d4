import { TOTP } from 'otpauth';

import type { AuthenticatorKey } from '@contract/account';

import { mailSecurityNotice } from '../account/securityMail';
import { recordAudit } from '../changes/audit';
import type { Change } from '../changes/Change';
import { transact } from '../changes/transact';
import type { Context } from '../context';
import { ProblemError } from '../problems/ProblemError';
import { endSessionsOf, type LiveSession } from '../session/sessions';
import { attemptOfUser, judgeGuess } from '../session/throttle';
import { placeOfSecret, spendAuthenticatorCode } from './authenticator';
import { replaceRecoveryCodes } from './recoveryCodes';
import { hasSecondFactor } from './secondFactors';

/** Makes a key, which has no effect until `finishEnrolment`. It replaces an unfinished one. */
export function startEnrolment(context: Context, { user }: LiveSession): Promise<AuthenticatorKey> {
  const totp = new TOTP({ issuer: 'Countersign', label: user.email });
  const secret = context.secrets.seal(totp.secret.base32, placeOfSecret(user.id));

  return transact(context, async ({ db }) => {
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
        () => new ProblemError('second_factor_changed', 'You already have a second factor.'),
      );

    return { key: totp.secret.base32, uri: totp.toString() };
  });
}

/** Gives the recovery codes, and ends the other sessions, which never passed this factor. */
export async function finishEnrolment(
  context: Context,
  { id, user }: LiveSession,
  code: string,
): Promise<string[]> {
  const codes = await judgeGuess(context, attemptOfUser('code', user.id), async (work) => {
    const change: Change = { ...work, actor: user };
    const { db, at } = work;

    const factor = await db
      .selectFrom('secondFactors')
      .selectAll()
      .where('userId', '=', user.id)
      .where('enabledAt', 'is', null)
      .executeTakeFirstOrThrow(
        () => new ProblemError('second_factor_changed', 'No key is waiting for its first code.'),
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
    throw new ProblemError('wrong_code', 'The code is wrong.');
  }

  return codes;
}

export async function renewRecoveryCodes(change: Change): Promise<string[]> {
  const { db, actor } = change;

  if (!(await hasSecondFactor(db, actor.id))) {
    throw new ProblemError('second_factor_changed', 'You have no second factor.');
  }

  await recordAudit(change, 'account.recoveryCodesRenewed', actor.id);
  await mailSecurityNotice(change, actor.id, 'recoveryCodesRenewed');

  return replaceRecoveryCodes(change);
}
