import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import type { NewView } from '@contract/requests/requestInputs';
import {
  type SavedView,
  savedViewListSchema,
  savedViewSchema,
} from '@contract/requests/savedViews';

export const viewsApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listViews: build.query<{ items: SavedView[] }, void>({
      query: () => ({ path: '/api/views', schema: savedViewListSchema }),
      providesTags: ['Account'],
    }),
    saveView: build.mutation<SavedView, NewView>({
      query: (body) => ({
        method: 'POST',
        path: '/api/views',
        body,
        schema: savedViewSchema,
        event: 'views/saved',
      }),
      invalidatesTags: ['Account'],
    }),
    deleteView: build.mutation<unknown, string>({
      query: (id) => ({
        method: 'DELETE',
        path: `/api/views/${id}`,
        schema: z.unknown(),
        event: 'views/deleted',
      }),
      invalidatesTags: ['Account'],
    }),
  }),
});

export const { useListViewsQuery, useSaveViewMutation, useDeleteViewMutation } = viewsApi;
