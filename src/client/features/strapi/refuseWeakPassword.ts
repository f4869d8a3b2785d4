import { call, type SagaGenerator } from 'typed-redux-saga';

import type { Failure } from '@contract/failures';
import { limits } from '@contract/limits';
import type { PasswordOwner } from '@contract/passwordStrength';

/** Our server never sees a Strapi password, so the browser holds it to the rule that it shows. */
export function* refuseWeakPassword(
  password: string,
  owner: PasswordOwner,
): SagaGenerator<Failure | undefined> {
  const rule = yield* call(() => import('@contract/passwordStrength').catch(() => undefined));

  if (!rule) {
    return { code: 'unreachable' };
  }

  const { fault: code } = rule.judgePassword(password, owner);
  const params = { limit: limits.minPasswordLength };

  return code && { code: 'invalid_input', errors: [{ field: 'password', code, params }] };
}
