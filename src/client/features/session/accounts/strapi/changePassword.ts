import type { SagaGenerator } from 'typed-redux-saga';

import type { Result } from '@client/api/result';
import type { User } from '@contract/auth/session';
import type { ApiError } from '@contract/http/apiError';

import { callStrapi } from './callStrapi';
import { askForJwt, endOldSessions, grantSchema } from './sessions';
import { validatePassword } from './validatePassword';

/** The browser stores no JWT, so this signs in to Strapi for the one call. */
export function* changePassword(
  user: User,
  currentPassword: string,
  newPassword: string,
): SagaGenerator<Result<undefined>> {
  const password = newPassword.normalize();
  const weakness = yield* validatePassword(password, user);

  if (weakness) {
    return { error: forThisForm(weakness) };
  }

  const { data, error } = yield* askForJwt(user.email, currentPassword);

  if (error) {
    return { error: error.code === 'wrong_credentials' ? { code: 'wrong_password' } : error };
  }

  const changed = yield* callStrapi({
    path: 'change-password',
    body: { currentPassword: data.password, password, passwordConfirmation: password },
    jwt: data.jwt,
    schema: grantSchema,
  });

  if (changed.error) {
    return { error: forThisForm(changed.error) };
  }

  return yield* endOldSessions({ jwt: changed.data.jwt, after: 'change' });
}

function forThisForm(error: ApiError): ApiError {
  return { ...error, errors: error.errors?.map((each) => ({ ...each, field: 'newPassword' })) };
}
