import { type SagaGenerator, select } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { callWithoutGate } from '@client/api/calls';
import type { Result } from '@client/api/result';
import { linkHolderSchema } from '@contract/auth/links';
import { sessionSchema } from '@contract/auth/session';

import { selectSite } from '../siteSlice';
import type { AccountSystem } from './AccountSystem';
import { withStrapi } from './strapi/withStrapi';

const paths = {
  setup: '/api/setup',
  invitation: '/api/invitation',
  registration: '/api/registration',
  passwordReset: '/api/password-reset',
};

const builtInAccounts: AccountSystem = {
  signIn: (body) => post('/api/session', body, sessionSchema),
  requestLink: (kind, body) => post(paths[kind], body, z.undefined()),
  checkLink: (kind, token) => post(`${paths[kind]}/check`, { token }, linkHolderSchema),
  completeLink: (kind, body) => post(`${paths[kind]}/completion`, body, z.undefined()),
};

/** Runs a saga with the site's account backend. */
export function* withAccounts<Data>(
  act: (accounts: AccountSystem) => SagaGenerator<Result<Data>>,
): SagaGenerator<Result<Data>> {
  const { strapiUrl } = yield* select(selectSite);

  return yield* strapiUrl
    ? withStrapi(({ strapiAccounts }) => act(strapiAccounts(builtInAccounts)))
    : act(builtInAccounts);
}

function post<Data>(
  path: string,
  body: object,
  schema: z.ZodMiniType<Data>,
): ReturnType<typeof callWithoutGate<Data>> {
  return callWithoutGate({ method: 'POST', path, body, schema });
}
