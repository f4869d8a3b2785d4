import { createHash } from 'node:crypto';

import { checkPasswordStrength, type PasswordOwner } from '@contract/auth/passwordStrength';
import { limits } from '@contract/limits';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput } from '@server/platform/errors/HttpError';

import { readSignInPolicy } from '../signInPolicy/signInPolicy';
import breached from './breached.json';
import { findForbiddenWord } from './forbiddenWords';

/** Rejects a password that is short, easy to guess, breached or forbidden, with the reason at `field`. */
export async function checkNewPassword(
  db: Database,
  password: string,
  owner: PasswordOwner,
  field = 'password',
): Promise<void> {
  const { error } = checkPasswordStrength(password, owner);

  if (error) {
    const params = error === 'too_short' ? { limit: limits.minPasswordLength } : undefined;

    throw invalidInput([fieldError(field, error, params)]);
  }

  if (isBreached(password)) {
    throw invalidInput([fieldError(field, 'password_breached')]);
  }

  const word = findForbiddenWord(password, (await readSignInPolicy(db)).forbiddenWords ?? []);

  if (word) {
    throw invalidInput([fieldError(field, 'password_forbidden', { word })]);
  }
}

/** `scripts/hashBreachedPasswords.mjs` writes the list. */
function isBreached(password: string): boolean {
  const digest = createHash('sha256').update(password.normalize('NFKC').toLowerCase());

  return breached.digests.includes(digest.digest('base64url').slice(0, breached.digestLength));
}
