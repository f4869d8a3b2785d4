import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import { type Absence, absenceListSchema, absenceSchema } from '@contract/users/absences';
import {
  changedGroupSchema,
  type Group,
  groupListSchema,
  groupSchema,
  type GroupSummary,
  groupSummarySchema,
} from '@contract/users/groups';
import type { CalendarChange, GroupChange, NewAbsence } from '@contract/users/organisationInputs';
import { type Impact, type Workload, workloadSchema } from '@contract/users/users';
import { type VersionedCalendar, versionedCalendarSchema } from '@contract/users/workCalendar';

const calendarCall = { path: '/api/calendar', schema: versionedCalendarSchema };

/** Without a user's id, they are the caller's own. */
const absencesPath = (userId?: string): string =>
  userId ? `/api/users/${userId}/absences` : '/api/account/absences';

export const organisationApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listGroups: build.query<{ items: GroupSummary[] }, void>({
      query: () => ({ path: '/api/groups', schema: groupListSchema }),
      providesTags: ['Groups'],
    }),
    getGroup: build.query<Group, string>({
      query: (id) => ({ path: `/api/groups/${id}`, schema: groupSchema }),
      providesTags: ['Groups'],
      keepUnusedDataFor: 0,
    }),
    saveGroup: build.mutation<GroupSummary & Partial<Impact>, GroupChange & { id?: string }>({
      query: ({ id, ...body }) => ({
        ...(id
          ? { method: 'PATCH', path: `/api/groups/${id}`, schema: changedGroupSchema }
          : { method: 'POST', path: '/api/groups', schema: groupSummarySchema }),
        body,
        event: 'groups/saved',
      }),
      invalidatesTags: ['Groups', 'Users'],
    }),
    deleteGroup: build.mutation<unknown, string>({
      query: (id) => ({
        method: 'DELETE',
        path: `/api/groups/${id}`,
        schema: z.unknown(),
        event: 'groups/deleted',
      }),
      invalidatesTags: ['Groups', 'Users'],
    }),
    readCalendar: build.query<VersionedCalendar, void>({
      query: () => calendarCall,
      providesTags: ['Policy'],
      keepUnusedDataFor: 0,
    }),
    saveCalendar: build.mutation<VersionedCalendar, CalendarChange>({
      query: (body) => ({ ...calendarCall, method: 'PUT', body, event: 'calendar/saved' }),
      invalidatesTags: ['Policy'],
    }),
    listAbsences: build.query<{ items: Absence[] }, string | undefined>({
      query: (userId) => ({ path: absencesPath(userId), schema: absenceListSchema }),
      providesTags: ['Account'],
    }),
    addAbsence: build.mutation<Absence, NewAbsence & { userId?: string }>({
      query: ({ userId, ...body }) => ({
        method: 'POST',
        path: absencesPath(userId),
        body,
        schema: absenceSchema,
        event: 'absences/added',
      }),
      invalidatesTags: ['Account'],
    }),
    removeAbsence: build.mutation<unknown, { id: string; userId?: string }>({
      query: ({ id, userId }) => ({
        method: 'DELETE',
        path: `${absencesPath(userId)}/${id}`,
        schema: z.unknown(),
        event: 'absences/removed',
      }),
      invalidatesTags: ['Account'],
    }),
    readWorkload: build.query<Workload, string>({
      query: (id) => ({ path: `/api/users/${id}/handover`, schema: workloadSchema }),
      providesTags: ['Requests'],
      keepUnusedDataFor: 0,
    }),
    handOver: build.mutation<Workload, { id: string; successorId: string }>({
      query: ({ id, ...body }) => ({
        method: 'POST',
        path: `/api/users/${id}/handover`,
        body,
        schema: workloadSchema,
        event: 'users/handedOver',
      }),
      invalidatesTags: ['Requests', 'Users'],
    }),
  }),
});

export const {
  useListGroupsQuery,
  useGetGroupQuery,
  useSaveGroupMutation,
  useDeleteGroupMutation,
  useReadCalendarQuery,
  useSaveCalendarMutation,
  useListAbsencesQuery,
  useAddAbsenceMutation,
  useRemoveAbsenceMutation,
  useReadWorkloadQuery,
  useHandOverMutation,
} = organisationApi;
