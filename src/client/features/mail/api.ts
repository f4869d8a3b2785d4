import { serverApi, bodiless } from '@client/api/serverApi';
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
      query: ({ id }) => bodiless('POST', `/api/mail/${id}/retry`, 'mail/retried'),
      invalidatesTags: ['Mail'],
      onQueryStarted: announce(({ to }) => to && text('queued', { to })),
    }),

    retryAllMail: build.mutation<unknown, void>({
      query: () => bodiless('POST', '/api/mail/retry', 'mail/retried'),
      invalidatesTags: ['Mail'],
    }),
    sendTestMail: build.mutation<unknown, { to?: string }>({
      query: () => bodiless('POST', '/api/mail/test', 'mail/tested'),
      invalidatesTags: ['Mail'],
      onQueryStarted: announce(({ to }) => to && text('queued', { to })),
    }),
  }),
});

export const { useRetryMailMutation, useRetryAllMailMutation, useSendTestMailMutation } = mailApi;
