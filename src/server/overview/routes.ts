import * as z from 'zod/mini';

import { timeZoneSchema } from '@contract/inputs/calendar';
import { overviewSchema } from '@contract/overview';

import { sessionOf } from '../access/guard';
import type { Context } from '../context';
import type { App } from '../http/App';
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
    (request) => readOverview(context, sessionOf(request).user, request.query.timeZone),
  );
}
