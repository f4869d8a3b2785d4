import type { ReactNode } from 'react';

import { defineRead } from '@client/api/pages';
import { OutboxForm } from '@client/features/outbox';
import { Panel } from '@client/ui/display/Panel';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Page } from '@client/ui/pages/Page';

import { calendarApi, calendarForm, useReadCalendarQuery } from './api';
import { useText } from './texts';

export const reads = [defineRead(calendarApi.endpoints.readCalendar)];

export default function CalendarPage(): ReactNode {
  const t = useText();
  const { data: calendar, error, refetch } = useReadCalendarQuery();

  return (
    <Page narrow heading={t('calendar')} subheading={t('calendarAbout')}>
      {error && <ErrorCallout error={error} onRetry={refetch} />}
      {calendar && (
        <Panel sx={{ p: { xs: 2, sm: 3 } }}>
          <OutboxForm form={calendarForm(calendar)} action={t('save')} />
        </Panel>
      )}
    </Page>
  );
}
