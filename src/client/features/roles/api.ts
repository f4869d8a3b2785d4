import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import {
  changedRoleSchema,
  roleListSchema,
  roleSchema,
  type ChangedRole,
  type Role,
} from '@contract/users/roles';

const pathOf = (key: string): string => `/api/roles/${encodeURIComponent(key)}`;

export const rolesApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listRoles: build.query<{ items: Role[] }, void>({
      query: () => ({ path: '/api/roles', schema: roleListSchema }),
      providesTags: ['Roles'],
    }),

    createRole: build.mutation<Role, Pick<Role, 'name' | 'permissions'>>({
      query: (body) => ({
        method: 'POST',
        event: 'roles/saved',
        path: '/api/roles',
        body,
        schema: roleSchema,
      }),
      invalidatesTags: ['Roles'],
    }),

    changeRole: build.mutation<ChangedRole, Omit<Role, 'isBuiltIn'>>({
      query: ({ key, ...body }) => ({
        method: 'PUT',
        event: 'roles/saved',
        path: pathOf(key),
        body,
        schema: changedRoleSchema,
      }),
      invalidatesTags: ['Roles', 'Users', 'Requests'],
    }),

    deleteRole: build.mutation<unknown, string>({
      query: (key) => ({
        method: 'DELETE',
        event: 'roles/deleted',
        path: pathOf(key),
        schema: z.undefined(),
      }),
      invalidatesTags: ['Roles'],
    }),
  }),
});

export const {
  useListRolesQuery,
  useCreateRoleMutation,
  useChangeRoleMutation,
  useDeleteRoleMutation,
} = rolesApi;
