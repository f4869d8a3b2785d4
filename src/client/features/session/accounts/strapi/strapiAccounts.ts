import type { SagaGenerator } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { callWithoutGate } from '@client/api/calls';
import type { Result } from '@client/api/result';

import type { AccountSystem, LinkCompletion, LinkKind } from '../AccountSystem';
import { callStrapi } from './callStrapi';
import { askForJwt, endOldSessions, grantSchema, exchangeJwt } from './sessions';
import { validatePassword } from './validatePassword';

/** Strapi returns a JWT immediately, unless the email address must be confirmed first. */
const registeredSchema = z.object({ jwt: z.optional(z.string()) });

/** Countersign's own links are still used, and `builtIn` checks them. */
export function strapiAccounts(builtIn: AccountSystem): AccountSystem {
  return {
    *signIn({ identifier, password, remember }) {
      const { data, error } = yield* askForJwt(identifier, password);

      return error ? { error } : yield* exchangeJwt(data.jwt, remember);
    },

    *requestLink(_kind, { email, newcomer }) {
      const weakness = newcomer && (yield* validatePassword(newcomer.password, { email }));

      if (weakness) {
        return { error: weakness };
      }

      const { data, error } = yield* callStrapi({
        path: newcomer ? 'local/register' : 'forgot-password',
        body: { email, username: newcomer?.username, password: newcomer?.password.normalize() },
        schema: registeredSchema,
      });

      return error ? { error } : { data: data.jwt === undefined ? undefined : 'ready' };
    },

    *checkLink(kind, token) {
      const { data, error } = yield* builtIn.checkLink(kind, token);

      // It must be a Strapi reset code, which cannot be checked without using it up.
      if (kind === 'passwordReset' && error?.code === 'link_invalid' && token !== '') {
        return { data: {} };
      }

      return error ? { error } : { data: { ...data, isClaim: true } };
    },

    completeLink: (kind, completion) =>
      completion.identifier === undefined
        ? resetPassword(completion)
        : claim(kind, completion.identifier, completion),
  };
}

function* resetPassword({ token, password }: LinkCompletion): SagaGenerator<Result<undefined>> {
  const weakness = yield* validatePassword(password, {});

  if (weakness) {
    return { error: weakness };
  }

  const composed = password.normalize();
  const body = { code: token, password: composed, passwordConfirmation: composed };
  const { data, error } = yield* callStrapi({ path: 'reset-password', body, schema: grantSchema });

  return error ? { error } : yield* endOldSessions({ jwt: data.jwt, after: 'reset' });
}

function* claim(
  kind: LinkKind,
  identifier: string,
  { token, password, sampleData }: LinkCompletion,
): SagaGenerator<Result<undefined>> {
  const { data, error } = yield* askForJwt(identifier, password);

  if (error) {
    return { error };
  }

  return yield* callWithoutGate({
    method: 'POST',
    path: '/api/strapi/claim',
    body: { jwt: data.jwt, kind, token, sampleData },
    schema: z.undefined(),
  });
}
