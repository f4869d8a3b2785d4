import { serverApi } from '@client/api/serverApi';
import type { ListQuery } from '@client/ui/lists/useListParams';
import type { Page } from '@contract/http/lists';
import type { UserEdit } from '@contract/users/userInputs';
import {
  type ChangedUser,
  changedUserSchema,
  type Impact,
  impactSchema,
  type ManagedUser,
  managedUserSchema,
  userPageSchema,
  type Workload,
  workloadSchema,
} from '@contract/users/users';

export const pathOf = (id: string): string => `/api/users/${encodeURIComponent(id)}`;

export const usersApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listUsers: build.query<Page<ManagedUser>, ListQuery>({
      query: (query) => ({ path: '/api/users', query, schema: userPageSchema }),
      providesTags: ['Users'],
    }),

    getUser: build.query<ManagedUser, string>({
      query: (id) => ({ path: pathOf(id), schema: managedUserSchema }),
      providesTags: ['Users'],
      keepUnusedDataFor: 0,
    }),
    getImpact: build.query<Impact, string>({
      query: (id) => ({ path: `${pathOf(id)}/impact`, schema: impactSchema }),
      providesTags: ['Requests'],
      keepUnusedDataFor: 0,
    }),

    editUser: build.mutation<ChangedUser, UserEdit & { id: string }>({
      query: ({ id, ...body }) => ({
        method: 'PATCH',
        event: 'users/edited',
        path: pathOf(id),
        body,
        schema: changedUserSchema,
      }),
      invalidatesTags: ['Users'],
    }),
    readWorkload: build.query<Workload, string>({
      query: (id) => ({ path: `/api/users/${id}/handover`, schema: workloadSchema }),
      providesTags: ['Requests'],
      keepUnusedDataFor: 0,
    }),
    handOver: build.mutation<Workload, { id: string; successorId: string }>({
      query: ({ id, ...body }) => ({
        method: 'POST',
        path: `/api/users/${id}/handover`,
        body,
        schema: workloadSchema,
        event: 'users/handedOver',
      }),
      invalidatesTags: ['Requests', 'Users'],
    }),
  }),
});

export const {
  useReadWorkloadQuery,
  useHandOverMutation,
  useListUsersQuery,
  useGetUserQuery,
  useGetImpactQuery,
  useEditUserMutation,
} = usersApi;
