import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import type { ListQuery } from '@client/ui/lists/useListParams';
import { type UnsentMailPage, unsentMailPageSchema } from '@contract/notifications/mail';

export const mailApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listUnsentMail: build.query<UnsentMailPage, ListQuery>({
      query: (query) => ({ path: '/api/mail', query, schema: unsentMailPageSchema }),
      providesTags: ['Mail'],
    }),

    retryMail: build.mutation<unknown, string>({
      query: (id) => ({
        method: 'POST',
        path: `/api/mail/${id}/retry`,
        event: 'mail/retried',
        schema: z.undefined(),
      }),
      invalidatesTags: ['Mail'],
    }),

    retryAllMail: build.mutation<unknown, void>({
      query: () => ({
        method: 'POST',
        path: '/api/mail/retry',
        event: 'mail/retried',
        schema: z.undefined(),
      }),
      invalidatesTags: ['Mail'],
    }),
    sendTestMail: build.mutation<unknown, void>({
      query: () => ({
        method: 'POST',
        path: '/api/mail/test',
        event: 'mail/tested',
        schema: z.undefined(),
      }),
      invalidatesTags: ['Mail'],
    }),
  }),
});

export const {
  useListUnsentMailQuery,
  useRetryMailMutation,
  useRetryAllMailMutation,
  useSendTestMailMutation,
} = mailApi;
