import { newSignInPolicySchema } from '@contract/inputs/signInPolicy';
import { signInPolicySchema } from '@contract/signInPolicy';

import { commitChange } from '../changes/commitChange';
import type { Context } from '../context';
import type { App } from '../http/App';
import { changePolicy } from './changePolicy';
import { readSignInPolicy } from './signInPolicy';

export function signInPolicyRoutes(app: App, context: Context): void {
  const config = { access: 'settings.manage' } as const;
  const response = { 200: signInPolicySchema };

  app.get(
    '/api/sign-in-policy',
    { config, schema: { summary: 'Read the sign-in policy', response } },
    () => readSignInPolicy(context.db),
  );

  app.put(
    '/api/sign-in-policy',
    {
      config: { ...config, needsConfirmation: true },
      schema: { summary: 'Set the sign-in policy', body: newSignInPolicySchema, response },
    },
    (request) => commitChange(context, request, (change) => changePolicy(change, request.body)),
  );
}
