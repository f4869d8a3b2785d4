import { forecastSchema, trialSchema } from '@contract/requests/forecast';
import { forecastInputSchema } from '@contract/requests/requestInputs';
import { newTypeSchema } from '@contract/requests/requestTypeInputs';
import type { Context } from '@server/platform/context';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';

import { forecastRequest } from './forecastRequest';
import { tryPolicy } from './tryPolicy';

/** Neither stores anything. They are POSTs because a form does not fit in a URL. */
export function forecastRoutes(app: App, context: Context): void {
  app.post(
    '/api/forecasts',
    {
      config: { access: 'requests.file' },
      schema: {
        summary: 'See who would sign a request, and whether it repeats another',
        body: forecastInputSchema,
        response: { 200: forecastSchema },
      },
    },
    (request) => forecastRequest(context, actorOf(request), request.body),
  );

  app.post(
    '/api/policy-trials',
    {
      config: { access: 'types.manage' },
      schema: {
        summary: "Replay recent requests through a type's unsaved steps",
        body: newTypeSchema,
        response: { 200: trialSchema },
      },
    },
    (request) => tryPolicy(context.db, actorOf(request), request.body.definition),
  );
}
