import { defineRead } from '@client/api/pages';
import { serverApi, bodiless } from '@client/api/serverApi';
import { announce } from '@client/features/loading';
import { type Role, roleListSchema } from '@contract/users/roles';

import { text } from './texts';

export const pathOf = (key: string): string => `/api/roles/${encodeURIComponent(key)}`;

export const rolesApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listRoles: build.query<{ items: Role[] }, void>({
      query: () => ({ path: '/api/roles', schema: roleListSchema }),
      providesTags: ['Roles'],
    }),

    deleteRole: build.mutation<unknown, Pick<Role, 'key' | 'name'>>({
      query: ({ key }) => bodiless('DELETE', pathOf(key), 'roles/deleted'),
      invalidatesTags: ['Roles'],
      onQueryStarted: announce(({ name }) => text('deleted', { name })),
    }),
  }),
});

export const { useListRolesQuery } = rolesApi;

export const rolesRead = defineRead(rolesApi.endpoints.listRoles);
