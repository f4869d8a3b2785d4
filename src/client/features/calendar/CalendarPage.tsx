import type { ReactNode } from 'react';

import { defineRead } from '@client/api/pages';
import { useForm } from '@client/features/outbox';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { Panel } from '@client/ui/display/Panel';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { Form } from '@client/ui/forms/Form';
import { Page } from '@client/ui/pages/Page';
import type { VersionedCalendar } from '@contract/users/workCalendar';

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
          <CalendarForm calendar={calendar} />
        </Panel>
      )}
    </Page>
  );
}

function CalendarForm({ calendar }: { calendar: VersionedCalendar }): ReactNode {
  const t = useText();
  const form = useForm(calendarForm(calendar));

  return (
    <Form {...form}>
      <SubmitButton isBusy={form.isBusy}>{t('save')}</SubmitButton>
    </Form>
  );
}
