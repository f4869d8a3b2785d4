import * as z from 'zod/mini';

import { securitySchema } from '@contract/account';
import {
  accountChangeSchema,
  addressChangeSchema,
  addressConfirmationSchema,
  passwordChangeSchema,
} from '@contract/inputs/account';
import { userSchema } from '@contract/session';

import { liveSessionOf } from '../access/guard';
import { commitChange } from '../changes/commitChange';
import { transact } from '../changes/transact';
import type { Context } from '../context';
import type { App } from '../http/App';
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
    (request) => commitChange(context, request, (change) => changeAccount(change, request.body)),
  );

  app.get(
    '/api/account/security',
    {
      config: { access: 'signed-in', needsSession: true },
      schema: { summary: 'Read how your account is protected', response: { 200: securitySchema } },
    },
    (request) => readSecurity(context.db, liveSessionOf(request)),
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
      await changePassword(context, liveSessionOf(request), request.body);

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
      await commitChange(context, request, (change) => requestAddress(change, request.body.email));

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
    (request) => transact(context, (work) => confirmAddress(work, request.body.token)),
  );
}
