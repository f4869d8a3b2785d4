import { savedPolicySchema } from '@contract/auth/signInPolicy';
import { newSignInPolicySchema } from '@contract/auth/signInPolicyInputs';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';

import { changePolicy } from './changePolicy';
import { readSavedPolicy } from './signInPolicy';

export function signInPolicyRoutes(app: App, context: Context): void {
  const config = { access: 'settings.manage' } as const;
  const response = { 200: savedPolicySchema };

  app.get(
    '/api/sign-in-policy',
    { config, schema: { summary: 'Read the sign-in policy', response } },
    () => readSavedPolicy(context.db),
  );

  app.put(
    '/api/sign-in-policy',
    {
      config: { ...config, needsConfirmation: true },
      schema: { summary: 'Set the sign-in policy', body: newSignInPolicySchema, response },
    },
    (request) => withCallerTransaction(context, request, (tx) => changePolicy(tx, request.body)),
  );
}
