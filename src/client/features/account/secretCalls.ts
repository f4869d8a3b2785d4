import * as z from 'zod/mini';

import type { Call } from '@client/api/calls';
import { createdTokenSchema, recoveryCodesSchema } from '@contract/auth/account';

// These carry or return a secret, so they are sent with `useSecretCall` and not by RTK Query.

export function changePasswordCall(body: object): Call<undefined> {
  return {
    method: 'PUT',
    path: '/api/account/password',
    body,
    schema: z.undefined(),
    event: 'account/passwordChanged',
  };
}

export function confirmAddressCall(token: string): Call<{ email: string }> {
  return {
    method: 'POST',
    path: '/api/account/email/confirmation',
    body: { token },
    schema: z.object({ email: z.string() }),
    event: 'account/addressConfirmed',
  };
}

export function createTokenCall(body: object): Call<z.infer<typeof createdTokenSchema>> {
  return {
    method: 'POST',
    path: '/api/account/tokens',
    body,
    schema: createdTokenSchema,
    event: 'account/tokenCreated',
  };
}

export function renewRecoveryCodesCall(): Call<{ recoveryCodes: string[] }> {
  return {
    method: 'POST',
    path: '/api/account/second-factor/recovery-codes',
    schema: recoveryCodesSchema,
    event: 'account/recoveryCodesRenewed',
  };
}
