import { accountChangeSchema } from '@contract/inputs/account';
import { userSchema } from '@contract/session';

import { commitChange } from '../changes/commitChange';
import type { Context } from '../context';
import type { App } from '../http/App';
import { changeAccount } from './changeAccount';

export function accountRoutes(app: App, context: Context): void {
  app.patch(
    '/api/account',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Change your own account',
        body: accountChangeSchema,
        response: { 200: userSchema },
      },
    },
    (request) => commitChange(context, request, (change) => changeAccount(change, request.body)),
  );
}
