import { TOTP } from 'otpauth';

import type { Transaction } from '@server/platform/transaction';

import type { SecondFactorRow } from '../tables';

export function secondFactorAad(userId: string): string {
  return `second-factor:${userId}`;
}

/** Apps show `123 456`, a Chinese keyboard types full-width digits, and recovery codes have dashes. */
export function foldCode(code: string): string {
  return code.normalize('NFKC').replace(/[\s-]/g, '').toUpperCase();
}

export function isAuthenticatorCode(code: string): boolean {
  return /^\d{6}$/.test(foldCode(code));
}

/**
 * Accepts the code of the current or an adjacent 30-second step, unless it or a later one was used.
 */
export async function consumeAuthenticatorCode(
  { db, at, context }: Transaction,
  { userId, secret }: SecondFactorRow,
  code: string,
): Promise<boolean> {
  if (!isAuthenticatorCode(code)) {
    return false;
  }

  const totp = new TOTP({ secret: context.secrets.open(secret, secondFactorAad(userId)) });
  const drift = totp.validate({ token: foldCode(code), timestamp: at, window: 1 });

  if (drift === null) {
    return false;
  }

  const step = totp.counter({ timestamp: at }) + drift;

  // Of two transactions with the same code, only one finds the step unused.
  const spent = await db
    .updateTable('secondFactors')
    .set({ lastStep: step })
    .where('userId', '=', userId)
    .where('secret', '=', secret)
    .where('lastStep', '<', step)
    .returning('userId')
    .executeTakeFirst();

  return spent !== undefined;
}
