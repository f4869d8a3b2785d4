import { limits } from '@contract/limits';
import { judgePassword, type PasswordOwner } from '@contract/passwordStrength';

import { fieldFault } from '../problems/fieldFaults';
import { invalidInput } from '../problems/ProblemError';

/** Refuses a password that is short or easy to guess, with the reason at `field`. */
export function checkNewPassword(password: string, owner: PasswordOwner, field = 'password'): void {
  const { fault } = judgePassword(password, owner);
  const params = fault === 'too_short' ? { limit: limits.minPasswordLength } : undefined;

  if (fault) {
    throw invalidInput([fieldFault(field, fault, params)]);
  }
}
