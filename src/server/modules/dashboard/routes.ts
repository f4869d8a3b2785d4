import * as z from 'zod/mini';

import { overviewSchema } from '@contract/dashboard/overview';
import { timeZoneSchema } from '@contract/http/calendarInputs';
import type { Context } from '@server/platform/context';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';

import { readOverview } from './readOverview';

export function overviewRoutes(app: App, context: Context): void {
  app.get(
    '/api/overview',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Spend and time to decision, by month',
        querystring: z.object({ timeZone: timeZoneSchema }),
        response: { 200: overviewSchema },
      },
    },
    (request) => readOverview(context, actorOf(request), request.query.timeZone),
  );
}
