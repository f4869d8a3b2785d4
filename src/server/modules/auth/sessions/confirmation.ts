import type { Assertion } from '@contract/auth/passkeyInputs';
import type { ConfirmationMethods } from '@contract/auth/passkeys';
import type { PasswordConfirmation } from '@contract/auth/sessionInputs';
import type { Context } from '@server/platform/context';
import { isRightPassword } from '@server/platform/crypto/passwords';
import { MINUTE_MS } from '@server/platform/durations';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { HttpError, invalidInput } from '@server/platform/errors/HttpError';
import { withTransaction } from '@server/platform/transaction';

import { verifyAssertion } from '../passkeys/assertions';
import { consumeChallenge } from '../passkeys/challenges';
import { readClientData } from '../passkeys/clientData';
import { listCredentials } from '../passkeys/passkeys';
import { attemptOfUser, checkRateLimit, withRateLimit } from '../rateLimit/attempts';
import { secondFactorOf } from '../secondFactor/secondFactors';
import { confirmsWithSecondFactor } from '../signInPolicy/signInPolicy';
import { type ActiveSession, type RenewedSession, renewSession } from './sessions';
import { consumeCode } from './verifySecondFactor';

const CONFIRMED_FOR_MS = 10 * MINUTE_MS;

export function requireConfirmation(
  { confirmedAt, hasPassword }: ActiveSession,
  now: number,
): void {
  if (now - confirmedAt < CONFIRMED_FOR_MS) {
    return;
  }

  const detail = hasPassword
    ? 'Send your password to POST /api/session/confirmation first.'
    : 'Sign in again first.';

  throw new HttpError('confirmation_required', detail, {
    params: { by: hasPassword ? 'password' : 'sign-in' },
  });
}

/** A confirmation takes the same factors as a sign-in. */
export async function readConfirmationMethods(
  context: Context,
  { user, hasPassword }: ActiveSession,
): Promise<ConfirmationMethods> {
  const { db } = context;
  const factor = (await confirmsWithSecondFactor(db))
    ? await secondFactorOf(db, context, user.id)
    : undefined;

  return {
    password: hasPassword && factor !== 'passkey',
    needsCode: factor === 'code',
    passkey: (await listCredentials(db, context, user.id)).length > 0,
  };
}

/** A wrong password is a 403: the session is still good, and a 401 would say that it is not. */
export async function checkPassword(
  context: Context,
  { user }: ActiveSession,
  password: string,
): Promise<void> {
  const attempt = attemptOfUser('password', user.id);

  await checkRateLimit(context.db, attempt, context.now());

  const { passwordHash } = await context.db
    .selectFrom('users')
    .select('passwordHash')
    .where('id', '=', user.id)
    .executeTakeFirstOrThrow();
  const isRight = await isRightPassword(password, passwordHash);

  if (
    !(await withRateLimit(context, attempt, async () => isRight || undefined, { lock: 'shared' }))
  ) {
    throw new HttpError('wrong_password', 'The password is wrong.');
  }
}

export async function confirmByPassword(
  context: Context,
  session: ActiveSession,
  { password, code = '' }: PasswordConfirmation,
): Promise<RenewedSession> {
  const { user } = session;
  const methods = await readConfirmationMethods(context, session);

  await checkPassword(context, session, password);

  if (!methods.password) {
    throw new HttpError('confirmation_required', 'Confirm with your passkey.');
  }

  if (!methods.needsCode) {
    return withTransaction(context, (tx) => renewSession(tx, session), { lock: 'shared' });
  }

  if (code === '') {
    throw invalidInput([fieldError('code', 'required')]);
  }

  const renewed = await withRateLimit(
    context,
    attemptOfUser('code', user.id),
    async (tx) =>
      (await consumeCode({ ...tx, actor: user }, code)) ? renewSession(tx, session) : undefined,
    { lock: 'shared' },
  );

  if (!renewed) {
    throw new HttpError('wrong_code', 'The code is wrong or already used.');
  }

  return renewed;
}

export function confirmByPasskey(
  context: Context,
  session: ActiveSession,
  assertion: Assertion,
): Promise<RenewedSession> {
  const { challenge } = readClientData(assertion);

  return withTransaction(
    context,
    async (tx) => {
      await consumeChallenge(tx, `confirm:${session.id}`, challenge);
      await verifyAssertion(tx, session.user.id, assertion, challenge);

      return renewSession(tx, session);
    },
    { lock: 'shared' },
  );
}
