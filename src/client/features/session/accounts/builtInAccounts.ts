import * as z from 'zod/mini';

import { callWithoutGate } from '@client/api/calls';
import { linkHolderSchema } from '@contract/auth/links';
import { sessionSchema } from '@contract/auth/session';

import type { AccountSystem } from './AccountSystem';

const paths = {
  setup: '/api/setup',
  invitation: '/api/invitation',
  registration: '/api/registration',
  passwordReset: '/api/password-reset',
};

export const builtInAccounts: AccountSystem = {
  signIn: (body) => post('/api/session', body, sessionSchema),
  requestLink: (kind, body) => post(paths[kind], body, z.undefined()),
  checkLink: (kind, token) => post(`${paths[kind]}/check`, { token }, linkHolderSchema),
  completeLink: (kind, body) => post(`${paths[kind]}/completion`, body, z.undefined()),
};

function post<Data>(
  path: string,
  body: object,
  schema: z.ZodMiniType<Data>,
): ReturnType<typeof callWithoutGate<Data>> {
  return callWithoutGate({ method: 'POST', path, body, schema });
}
