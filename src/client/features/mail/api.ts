import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import { announce } from '@client/features/loading';
import type { ListQuery } from '@client/ui/lists/useListParams';
import { type UnsentMailPage, unsentMailPageSchema } from '@contract/notifications/mail';

import { text } from './texts';

export const mailApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listUnsentMail: build.query<UnsentMailPage, ListQuery>({
      query: (query) => ({ path: '/api/mail', query, schema: unsentMailPageSchema }),
      providesTags: ['Mail'],
    }),

    retryMail: build.mutation<unknown, { id: string; to?: string }>({
      query: ({ id }) => ({
        method: 'POST',
        path: `/api/mail/${id}/retry`,
        event: 'mail/retried',
        schema: z.undefined(),
      }),
      invalidatesTags: ['Mail'],
      onQueryStarted: announce(({ to }) => to && text('queued', { to })),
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
    sendTestMail: build.mutation<unknown, { to?: string }>({
      query: () => ({
        method: 'POST',
        path: '/api/mail/test',
        event: 'mail/tested',
        schema: z.undefined(),
      }),
      invalidatesTags: ['Mail'],
      onQueryStarted: announce(({ to }) => to && text('queued', { to })),
    }),
  }),
});

export const { useRetryMailMutation, useRetryAllMailMutation, useSendTestMailMutation } = mailApi;
