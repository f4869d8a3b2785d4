import * as z from 'zod/mini';

import { securitySchema } from '@contract/auth/account';
import {
  accountChangeSchema,
  addressChangeSchema,
  addressConfirmationSchema,
  passwordChangeSchema,
} from '@contract/auth/accountInputs';
import { userSchema } from '@contract/auth/session';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { withTransaction } from '@server/platform/transaction';

import { activeSessionOf } from '../guard';
import { setRenewedCookie } from '../sessions/cookie';
import { changeAccount } from './changeAccount';
import { confirmAddress, requestAddress } from './changeAddress';
import { changePassword } from './changePassword';
import { readSecurity } from './readSecurity';

export function accountRoutes(app: App, context: Context): void {
  app.patch(
    '/api/account',
    {
      config: { access: 'signed-in', needsSession: true },
      schema: {
        summary: 'Change your own account',
        body: accountChangeSchema,
        response: { 200: userSchema },
      },
    },
    (request) => withCallerTransaction(context, request, (tx) => changeAccount(tx, request.body)),
  );

  app.get(
    '/api/account/security',
    {
      config: { access: 'signed-in', needsSession: true },
      schema: { summary: 'Read how your account is protected', response: { 200: securitySchema } },
    },
    (request) => readSecurity(context.db, activeSessionOf(request)),
  );

  app.put(
    '/api/account/password',
    {
      config: { access: 'signed-in', needsSession: true },
      schema: {
        summary: 'Change your password, and end your other sessions',
        body: passwordChangeSchema,
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      const renewed = await changePassword(context, activeSessionOf(request), request.body);

      setRenewedCookie(reply, context.settings, renewed);

      return reply.code(204).send(null);
    },
  );

  app.post(
    '/api/account/email',
    {
      config: { access: 'signed-in', needsConfirmation: true },
      schema: {
        summary: 'Have a link mailed to your new address',
        body: addressChangeSchema,
        response: { 204: z.null() },
      },
    },
    async (request, reply) => {
      await withCallerTransaction(context, request, (tx) => requestAddress(tx, request.body.email));

      return reply.code(204).send(null);
    },
  );

  app.post(
    '/api/account/email/confirmation',
    {
      config: { access: 'public' },
      schema: {
        summary: 'Change the address, with the token of that link',
        body: addressConfirmationSchema,
        response: { 200: z.pick(userSchema, { email: true }) },
      },
    },
    (request) => withTransaction(context, (tx) => confirmAddress(tx, request.body.token)),
  );
}
