import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import { type Absence, absenceListSchema, absenceSchema } from '@contract/users/absences';
import type { NewAbsence } from '@contract/users/organisationInputs';

/** Without a user's id, they are the caller's own. */
const absencesPath = (userId?: string): string =>
  userId ? `/api/users/${userId}/absences` : '/api/account/absences';

export const absencesApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listAbsences: build.query<{ items: Absence[] }, string | undefined>({
      query: (userId) => ({ path: absencesPath(userId), schema: absenceListSchema }),
      providesTags: ['Absences'],
    }),
    addAbsence: build.mutation<Absence, NewAbsence & { userId?: string }>({
      query: ({ userId, ...body }) => ({
        method: 'POST',
        path: absencesPath(userId),
        body,
        schema: absenceSchema,
        event: 'absences/added',
      }),
      invalidatesTags: ['Absences'],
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

export const { useListAbsencesQuery, useAddAbsenceMutation, useRemoveAbsenceMutation } =
  absencesApi;
