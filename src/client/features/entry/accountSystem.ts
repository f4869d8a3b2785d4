// Every call of these pages to whatever keeps the accounts.
import type { SagaGenerator } from 'typed-redux-saga';
import * as z from 'zod/mini';

import { callWithoutGate } from '@client/api/calls';
import type { Result } from '@client/api/result';
import type { MailRequest, PasswordChoice } from '@contract/inputs/entry';
import { linkHolderSchema, type LinkHolder } from '@contract/links';

const paths = {
  setup: '/api/setup',
  invitation: '/api/invitation',
  registration: '/api/registration',
  passwordReset: '/api/password-reset',
};

export type LinkKind = keyof typeof paths;

export type RequestedKind = 'registration' | 'passwordReset';

export function requestLink(
  kind: RequestedKind,
  body: MailRequest,
): SagaGenerator<Result<undefined>> {
  return callWithoutGate({ method: 'POST', path: paths[kind], body, schema: z.undefined() });
}

export function checkLink(kind: LinkKind, token: string): SagaGenerator<Result<LinkHolder>> {
  const path = `${paths[kind]}/check`;

  return callWithoutGate({ method: 'POST', path, body: { token }, schema: linkHolderSchema });
}

export function completeLink(
  kind: Exclude<LinkKind, 'setup'>,
  body: PasswordChoice & { name?: string },
): SagaGenerator<Result<undefined>> {
  const path = `${paths[kind]}/completion`;

  return callWithoutGate({ method: 'POST', path, body, schema: z.undefined() });
}
