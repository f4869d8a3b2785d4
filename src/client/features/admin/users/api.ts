import { serverApi } from '@client/api/serverApi';
import type { ListQuery } from '@client/ui/lists/useListParams';
import type { Page } from '@contract/http/lists';
import type { UserEdit } from '@contract/users/userInputs';
import {
  changedUserSchema,
  impactSchema,
  userPageSchema,
  type ChangedUser,
  type Impact,
  type ManagedUser,
} from '@contract/users/users';

export const pathOf = (id: string): string => `/api/users/${encodeURIComponent(id)}`;

const usersApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listUsers: build.query<Page<ManagedUser>, ListQuery>({
      query: (query) => ({ path: '/api/users', query, schema: userPageSchema }),
      providesTags: ['Users'],
    }),

    getImpact: build.query<Impact, string>({
      query: (id) => ({ path: `${pathOf(id)}/impact`, schema: impactSchema }),
      providesTags: ['Requests'],
      keepUnusedDataFor: 0,
    }),

    editUser: build.mutation<ChangedUser, UserEdit & { id: string }>({
      query: ({ id, ...body }) => ({
        method: 'PATCH',
        path: pathOf(id),
        body,
        schema: changedUserSchema,
      }),
      invalidatesTags: ['Users'],
    }),
  }),
});

export const { useListUsersQuery, useGetImpactQuery, useEditUserMutation } = usersApi;
