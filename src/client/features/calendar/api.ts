import { serverApi } from '@client/api/serverApi';
import { noticeRaised } from '@client/features/loading';
import type { FormDefinition } from '@client/features/outbox';
import { listOf, textOf } from '@client/ui/forms/fields';
import { choicesField } from '@client/ui/forms/inputs/ChoicesInput';
import { parseList } from '@client/ui/forms/parsing/parseList';
import { currentLanguage } from '@client/ui/texts/language';
import type { FormValue, FormValues } from '@contract/forms';
import { type VersionedCalendar, versionedCalendarSchema } from '@contract/users/workCalendar';

import { text } from './texts';

const calendarCall = { path: '/api/calendar', schema: versionedCalendarSchema };

export const calendarApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    readCalendar: build.query<VersionedCalendar, void>({
      query: () => calendarCall,
      providesTags: ['Calendar'],
      keepUnusedDataFor: 0,
    }),
  }),
});

export const { useReadCalendarQuery } = calendarApi;

const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];

const timeOf = (value: FormValue | undefined): string =>
  textOf(value).normalize('NFKC').trim().padStart(5, '0');

export function toValues({
  version,
  weekdays,
  holidays,
  makeUpDays,
  ...hours
}: VersionedCalendar): FormValues {
  return {
    ...hours,
    weekdays: weekdays.map(String),
    holidays: holidays.join('\n'),
    makeUpDays: makeUpDays.join('\n'),
  };
}

export function calendarForm(
  calendar: VersionedCalendar,
  otherZones = Intl.supportedValuesOf('timeZone'),
): FormDefinition<VersionedCalendar> {
  const weekday = new Intl.DateTimeFormat(currentLanguage(), { weekday: 'long', timeZone: 'UTC' });
  const zones = new Set(['UTC', calendar.timeZone, ...otherZones]);

  return {
    key: 'calendar',
    title: text('calendar'),
    values: toValues(calendar),
    version: calendar.version,
    fields: [
      {
        name: 'timeZone',
        kind: 'choice',
        label: text('timeZone'),
        required: true,
        options: [...zones].map((zone) => ({ value: zone, label: zone })),
      },
      // 1 January 2024 was a Monday.
      choicesField({
        name: 'weekdays',
        label: text('weekdays'),
        required: true,
        options: WEEKDAYS.map((day) => ({
          value: String(day),
          label: weekday.format(Date.UTC(2024, 0, day)),
        })),
      }),
      {
        name: 'opensAt',
        kind: 'text',
        label: text('opensAt'),
        hint: text('timeHint'),
        required: true,
        half: true,
      },
      { name: 'closesAt', kind: 'text', label: text('closesAt'), required: true, half: true },
      {
        name: 'holidays',
        kind: 'longText',
        label: text('holidays'),
        hint: text('daysHint'),
        half: true,
      },
      {
        name: 'makeUpDays',
        kind: 'longText',
        label: text('makeUpDays'),
        hint: text('daysHint'),
        half: true,
      },
    ],
    submit: (values, { version }) => ({
      ...calendarCall,
      method: 'PUT',
      body: {
        timeZone: values.timeZone,
        weekdays: listOf(values.weekdays).map(Number),
        opensAt: timeOf(values.opensAt),
        closesAt: timeOf(values.closesAt),
        holidays: parseList(values.holidays),
        makeUpDays: parseList(values.makeUpDays),
        expectedVersion: version,
      },
      event: 'calendar/saved',
      invalidates: ['Calendar'],
      onSent: () => [noticeRaised(text('calendarSaved'))],
    }),
  };
}
