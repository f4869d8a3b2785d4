import { serverApi } from '@client/api/serverApi';
import type { CalendarChange } from '@contract/users/organisationInputs';
import { type VersionedCalendar, versionedCalendarSchema } from '@contract/users/workCalendar';

const calendarCall = { path: '/api/calendar', schema: versionedCalendarSchema };

export const calendarApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    readCalendar: build.query<VersionedCalendar, void>({
      query: () => calendarCall,
      providesTags: ['Calendar'],
      keepUnusedDataFor: 0,
    }),
    saveCalendar: build.mutation<VersionedCalendar, CalendarChange>({
      query: (body) => ({ ...calendarCall, method: 'PUT', body, event: 'calendar/saved' }),
      invalidatesTags: ['Calendar'],
    }),
  }),
});

export const { useReadCalendarQuery, useSaveCalendarMutation } = calendarApi;
