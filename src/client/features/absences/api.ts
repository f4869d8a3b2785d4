import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import type { FormDefinition } from '@client/features/outbox';
import { personField } from '@client/features/requests';
import { type Absence, absenceListSchema, absenceSchema } from '@contract/users/absences';

import { text } from './texts';

/** Without a user's id, they are the caller's own. */
const absencesPath = (userId?: string): string =>
  userId ? `/api/users/${userId}/absences` : '/api/account/absences';

export const absencesApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listAbsences: build.query<{ items: Absence[] }, string | undefined>({
      query: (userId) => ({ path: absencesPath(userId), schema: absenceListSchema }),
      providesTags: ['Absences'],
    }),
    removeAbsence: build.mutation<unknown, { id: string; userId?: string }>({
      query: ({ id, userId }) => ({
        method: 'DELETE',
        path: `${absencesPath(userId)}/${id}`,
        schema: z.unknown(),
        event: 'absences/removed',
      }),
      invalidatesTags: ['Absences'],
    }),
  }),
});

export const { useListAbsencesQuery, useRemoveAbsenceMutation } = absencesApi;

export function absenceForm(userId?: string, name?: string): FormDefinition<Absence> {
  return {
    key: `absence:${userId ?? ''}`,
    title: name ? text('absencesOf', { name }) : text('absences'),
    fields: [
      personField({ name: 'delegateId', label: text('delegate'), required: true }),
      { name: 'from', kind: 'date', label: text('firstDay'), required: true, half: true },
      { name: 'to', kind: 'date', label: text('lastDay'), required: true, half: true },
    ],
    submit: ({ delegateId, from, to }) => ({
      method: 'POST',
      path: absencesPath(userId),
      body: { delegateId, from, to },
      schema: absenceSchema,
      event: 'absences/added',
      invalidates: ['Absences'],
    }),
  };
}
