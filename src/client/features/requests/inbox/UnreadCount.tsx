import type { ReactNode } from 'react';
import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import { Badge } from '@client/ui/display/Badge';

// Apart from the inbox's own API, because this is part of the first screen.
const { useCountUnreadQuery } = serverApi.injectEndpoints({
  endpoints: (build) => ({
    countUnread: build.query<{ total: number }, void>({
      query: () => ({
        path: '/api/notifications',
        query: { unread: 'true', limit: 1, countLimit: 100 },
        schema: z.object({ total: z.number() }),
        background: true,
      }),
      providesTags: ['Requests'],
    }),
  }),
});

export function UnreadCount(): ReactNode {
  const total = useCountUnreadQuery().data?.total ?? 0;

  return total > 0 && <Badge tone="neutral">{total > 99 ? '99+' : total}</Badge>;
}
