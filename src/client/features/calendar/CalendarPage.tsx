import type { ReactNode } from 'react';
import { useDispatch } from 'react-redux';

import { useDraft } from '@client/features/drafts';
import { noticeRaised } from '@client/features/loading';
import { SubmitButton } from '@client/ui/buttons/SubmitButton';
import { Panel } from '@client/ui/display/Panel';
import { ErrorCallout } from '@client/ui/feedback/ErrorCallout';
import { choicesField } from '@client/ui/forms/choicesField';
import { type FormField, listOf, textOf } from '@client/ui/forms/fields';
import { Form } from '@client/ui/forms/Form';
import { parseList } from '@client/ui/forms/parsing/parseList';
import { Page } from '@client/ui/pages/Page';
import { useLanguage } from '@client/ui/texts/language';
import type { FormValue, FormValues } from '@contract/forms';
import type { VersionedCalendar } from '@contract/users/workCalendar';

import { useReadCalendarQuery, useSaveCalendarMutation } from './api';
import { useText } from './texts';

const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];

const timeOf = (value: FormValue | undefined): string =>
  textOf(value).normalize('NFKC').trim().padStart(5, '0');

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
  const dispatch = useDispatch();
  const weekday = new Intl.DateTimeFormat(useLanguage(), { weekday: 'long', timeZone: 'UTC' });
  const [save, { error, isLoading }] = useSaveCalendarMutation();
  const { version, weekdays, holidays, makeUpDays, ...hours } = calendar;
  const zones = new Set(['UTC', hours.timeZone, ...Intl.supportedValuesOf('timeZone')]);
  const draft = useDraft('calendar', {
    title: t('calendar'),
    version,
    values: {
      ...hours,
      weekdays: weekdays.map(String),
      holidays: holidays.join('\n'),
      makeUpDays: makeUpDays.join('\n'),
    },
  });

  const fields: FormField[] = [
    {
      name: 'timeZone',
      kind: 'choice',
      label: t('timeZone'),
      required: true,
      options: [...zones].map((zone) => ({ value: zone, label: zone })),
    },
    // 1 January 2024 was a Monday.
    choicesField({
      name: 'weekdays',
      label: t('weekdays'),
      required: true,
      options: WEEKDAYS.map((day) => ({
        value: String(day),
        label: weekday.format(Date.UTC(2024, 0, day)),
      })),
    }),
    {
      name: 'opensAt',
      kind: 'text',
      label: t('opensAt'),
      hint: t('timeHint'),
      required: true,
      half: true,
    },
    { name: 'closesAt', kind: 'text', label: t('closesAt'), required: true, half: true },
    { name: 'holidays', kind: 'longText', label: t('holidays'), hint: t('daysHint'), half: true },
    {
      name: 'makeUpDays',
      kind: 'longText',
      label: t('makeUpDays'),
      hint: t('daysHint'),
      half: true,
    },
  ];

  async function submit(values: FormValues): Promise<boolean> {
    const { data } = await save({
      timeZone: textOf(values.timeZone),
      weekdays: listOf(values.weekdays).map(Number),
      opensAt: timeOf(values.opensAt),
      closesAt: timeOf(values.closesAt),
      holidays: parseList(values.holidays),
      makeUpDays: parseList(values.makeUpDays),
      expectedVersion: String(draft.version),
    });

    if (data) {
      dispatch(noticeRaised(t('calendarSaved')));
    }

    return data !== undefined;
  }

  return (
    <Form state={draft} fields={fields} error={error} onSubmit={submit}>
      <SubmitButton isBusy={isLoading}>{t('save')}</SubmitButton>
    </Form>
  );
}
