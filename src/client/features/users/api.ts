import type * as z from 'zod/mini';

import type { Call } from '@client/api/calls';
import { serverApi } from '@client/api/serverApi';
import type { ListQuery } from '@client/ui/lists/useListParams';
import type { Invitee, UserEdit } from '@contract/inputs/users';
import type { Page } from '@contract/lists';
import {
  changedUserSchema,
  impactSchema,
  userAnswerSchema,
  userLinkSchema,
  userPageSchema,
  type ChangedUser,
  type Impact,
  type ManagedUser,
  type UserLink,
} from '@contract/users';

/** What can be done to a user with nothing to fill in. */
const actions = {
  reinvite: { method: 'POST', route: 'invitation', schema: userLinkSchema },
  resetLink: { method: 'POST', route: 'reset-link', schema: userLinkSchema },
  resetSecondFactor: { method: 'DELETE', route: 'second-factor', schema: userAnswerSchema },
  endSessions: { method: 'DELETE', route: 'sessions', schema: userAnswerSchema },
  deactivate: { method: 'POST', route: 'deactivation', schema: changedUserSchema },
  reactivate: { method: 'DELETE', route: 'deactivation', schema: userAnswerSchema },
} as const;

export type UserAction = keyof typeof actions;

type Outcome = z.infer<typeof userAnswerSchema> & Partial<UserLink & Impact>;

const pathOf = (id: string): string => `/api/users/${encodeURIComponent(id)}`;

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

    inviteUser: build.mutation<UserLink, Invitee>({
      query: (body) => ({ method: 'POST', path: '/api/users', body, schema: userLinkSchema }),
      invalidatesTags: ['Users'],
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

    actOnUser: build.mutation<Outcome, { id: string; action: UserAction }>({
      query: ({ id, action }): Call<unknown> => {
        const { route, ...call } = actions[action];

        return { ...call, path: `${pathOf(id)}/${route}` };
      },
      invalidatesTags: ['Users'],
    }),
  }),
});

export const {
  useListUsersQuery,
  useGetImpactQuery,
  useInviteUserMutation,
  useEditUserMutation,
  useActOnUserMutation,
} = usersApi;
