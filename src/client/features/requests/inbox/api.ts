import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import type { ListQuery } from '@client/ui/lists/useListParams';
import type { Page } from '@contract/http/lists';
import { type InboxItem, inboxPageSchema } from '@contract/notifications/inbox';

// Whatever adds a notification also changes a request, so they share its tag.
export const inboxApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listNotifications: build.query<Page<InboxItem>, ListQuery>({
      query: (query) => ({ path: '/api/notifications', query, schema: inboxPageSchema }),
      providesTags: ['Requests'],
    }),
    markRead: build.mutation<unknown, { requestId?: string }>({
      query: (body) => ({
        method: 'POST',
        path: '/api/notifications/read',
        body,
        schema: z.unknown(),
        event: 'notifications/read',
      }),
      invalidatesTags: ['Requests'],
    }),
  }),
});

export const { useMarkReadMutation } = inboxApi;
