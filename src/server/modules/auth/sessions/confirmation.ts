import type { Context } from '@server/platform/context';
import { isRightPassword } from '@server/platform/crypto/passwords';
import { HttpError } from '@server/platform/errors/HttpError';

import { attemptOfUser, checkRateLimit, withRateLimit } from '../rateLimit/attempts';
import type { ActiveSession } from './sessions';

const CONFIRMED_FOR_MS = 10 * 60 * 1000;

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

/** A wrong password is a 403: the session is still good, and a 401 would say that it is not. */
export async function confirmPassword(
  context: Context,
  { id, user }: ActiveSession,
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

  const confirmed = await withRateLimit(
    context,
    attempt,
    async ({ db, at }) =>
      isRight
        ? db.updateTable('sessions').set({ confirmedAt: at }).where('id', '=', id).execute()
        : undefined,
    { lock: 'shared' },
  );

  if (!confirmed) {
    throw new HttpError('wrong_password', 'The password is wrong.');
  }
}
