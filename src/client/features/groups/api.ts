import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import type { ChoiceOption } from '@client/ui/forms/fields';
import {
  type Group,
  groupListSchema,
  groupSchema,
  type GroupSummary,
} from '@contract/users/groups';

export const groupsApi = serverApi.injectEndpoints({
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
    deleteGroup: build.mutation<unknown, string>({
      query: (id) => ({
        method: 'DELETE',
        path: `/api/groups/${id}`,
        schema: z.unknown(),
        event: 'groups/deleted',
      }),
      invalidatesTags: ['Groups', 'Users'],
    }),
  }),
});

export const { useListGroupsQuery, useGetGroupQuery } = groupsApi;

export function useGroupOptions(): ChoiceOption[] {
  return useListGroupsQuery().data?.items.map(({ id, name }) => ({ value: id, label: name })) ?? [];
}
