import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import type { ChoiceOption } from '@client/ui/forms/fields';
import {
  changedGroupSchema,
  type Group,
  groupListSchema,
  groupSchema,
  type GroupSummary,
  groupSummarySchema,
} from '@contract/users/groups';
import type { GroupChange } from '@contract/users/organisationInputs';
import type { Impact } from '@contract/users/users';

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
    saveGroup: build.mutation<GroupSummary & Partial<Impact>, GroupChange & { id?: string }>({
      query: ({ id, ...body }) => ({
        ...(id
          ? { method: 'PATCH', path: `/api/groups/${id}`, schema: changedGroupSchema }
          : { method: 'POST', path: '/api/groups', schema: groupSummarySchema }),
        body,
        event: 'groups/saved',
      }),
      invalidatesTags: ['Groups', 'Users'],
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

export const {
  useListGroupsQuery,
  useGetGroupQuery,
  useSaveGroupMutation,
  useDeleteGroupMutation,
} = groupsApi;

export function useGroupOptions(): ChoiceOption[] {
  return useListGroupsQuery().data?.items.map(({ id, name }) => ({ value: id, label: name })) ?? [];
}
