import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import type { FormDefinition } from '@client/features/outbox';
import { textOf } from '@client/ui/forms/fields';
import { defineTexts } from '@client/ui/texts/defineTexts';
import type { RequestView } from '@contract/requests/requests';
import {
  type SavedView,
  savedViewListSchema,
  savedViewSchema,
} from '@contract/requests/savedViews';
import english from '@locales/en/console/requests/views';

export const { useText, text } = defineTexts('console/requests/views', english);

export const viewsApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listViews: build.query<{ items: SavedView[] }, void>({
      query: () => ({ path: '/api/views', schema: savedViewListSchema }),
      providesTags: ['Account'],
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

export const { useListViewsQuery, useDeleteViewMutation } = viewsApi;

/** Saves the filters in `query` under a name. */
export function viewForm(list: RequestView, query: string): FormDefinition<SavedView> {
  return {
    key: `view:${list}`,
    title: text('heading'),
    fields: [{ name: 'name', kind: 'text', label: text('name'), required: true }],
    submit: (values) => ({
      method: 'POST',
      path: '/api/views',
      body: { name: textOf(values.name), list, query },
      schema: savedViewSchema,
      event: 'views/saved',
      invalidates: ['Account'],
    }),
  };
}
