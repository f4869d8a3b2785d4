import { call, type SagaGenerator } from 'typed-redux-saga';

import type { PasswordOwner } from '@contract/auth/passwordStrength';
import type { ApiError } from '@contract/http/apiError';
import { limits } from '@contract/limits';

/** Our server never sees a Strapi password, so the browser enforces the password rule. */
export function* validatePassword(
  password: string,
  owner: PasswordOwner,
): SagaGenerator<ApiError | undefined> {
  const rule = yield* call(() => import('@contract/auth/passwordStrength').catch(() => undefined));

  if (!rule) {
    return { code: 'unreachable' };
  }

  const { error: code } = rule.checkPasswordStrength(password, owner);
  const params = { limit: limits.minPasswordLength };

  return code && { code: 'invalid_input', errors: [{ field: 'password', code, params }] };
}
