import { checkPasswordStrength, type PasswordOwner } from '@contract/auth/passwordStrength';
import { limits } from '@contract/limits';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput } from '@server/platform/errors/HttpError';

/** Rejects a password that is short or easy to guess, with the reason at `field`. */
export function checkNewPassword(password: string, owner: PasswordOwner, field = 'password'): void {
  const { error } = checkPasswordStrength(password, owner);
  const params = error === 'too_short' ? { limit: limits.minPasswordLength } : undefined;

  if (error) {
    throw invalidInput([fieldError(field, error, params)]);
  }
}
