import { calendarChangeSchema } from '@contract/users/organisationInputs';
import { versionedCalendarSchema } from '@contract/users/workCalendar';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';

import { changeCalendar, readCalendar } from './workCalendar';

export function calendarRoutes(app: App, context: Context): void {
  app.get(
    '/api/calendar',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: "Read the site's time zone, working hours and holidays",
        response: { 200: versionedCalendarSchema },
      },
    },
    () => readCalendar(context.db),
  );

  app.put(
    '/api/calendar',
    {
      config: { access: 'settings.manage' },
      schema: {
        summary: 'Change the working calendar',
        body: calendarChangeSchema,
        response: { 200: versionedCalendarSchema },
      },
    },
    (request) => withCallerTransaction(context, request, (tx) => changeCalendar(tx, request.body)),
  );
}
