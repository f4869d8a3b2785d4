import { type Hidden, hide, reveal } from '@client/api/secrets';
import { serverApi } from '@client/api/serverApi';
import { announce } from '@client/features/loading';
import type { ListQuery } from '@client/ui/lists/useListParams';
import type { Page } from '@contract/http/lists';
import {
  changedUserSchema,
  type Impact,
  impactSchema,
  type ManagedUser,
  managedUserSchema,
  type UserLink,
  userLinkSchema,
  userPageSchema,
  userResponseSchema,
  type Workload,
  workloadSchema,
} from '@contract/users/users';

import { text } from './texts';

export const pathOf = (id: string): string => `/api/users/${encodeURIComponent(id)}`;

/** The actions on a user that need no form. */
const actions = {
  reinvite: {
    method: 'POST',
    route: 'invitation',
    schema: userLinkSchema,
    event: 'users/reinvited',
  },
  resetLink: {
    method: 'POST',
    route: 'reset-link',
    schema: userLinkSchema,
    event: 'users/resetLinkIssued',
  },
  resetSecondFactor: {
    method: 'DELETE',
    route: 'second-factor',
    schema: userResponseSchema,
    event: 'users/secondFactorReset',
  },
  endSessions: {
    method: 'DELETE',
    route: 'sessions',
    schema: userResponseSchema,
    event: 'users/signedOut',
  },
  deactivate: {
    method: 'POST',
    route: 'deactivation',
    schema: changedUserSchema,
    event: 'users/deactivated',
  },
  reactivate: {
    method: 'DELETE',
    route: 'deactivation',
    schema: userResponseSchema,
    event: 'users/reactivated',
  },
} as const;

export type UserAction = keyof typeof actions;

export type UserOutcome = { user: ManagedUser } & Partial<UserLink & Impact>;

/** Adds to a notice how many requests the change has left without an approver. */
export function withStuck(notice: string, { stuckRequests: count = 0 }: Partial<Impact>): string {
  return count > 0 ? `${notice} ${text('nowStuck', { count })}` : notice;
}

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

    readWorkload: build.query<Workload, string>({
      query: (id) => ({ path: `${pathOf(id)}/handover`, schema: workloadSchema }),
      providesTags: ['Requests'],
      keepUnusedDataFor: 0,
    }),
    actOnUser: build.mutation<Hidden<UserOutcome>, { id: string; action: UserAction }>({
      query({ id, action }) {
        const { route, ...call } = actions[action];

        return { ...call, path: `${pathOf(id)}/${route}` };
      },
      // It may have a link that grants access to the account.
      transformResponse: hide<UserOutcome>,
      invalidatesTags: ['Users'],
      onQueryStarted: announce(({ action }, hidden) => {
        const outcome = reveal(hidden);

        return outcome && action !== 'reinvite' && action !== 'resetLink'
          ? withStuck(text(`${action}.done`, { name: outcome.user.name }), outcome)
          : undefined;
      }),
    }),
  }),
});

export const {
  useReadWorkloadQuery,

  useGetUserQuery,
  useGetImpactQuery,

  useActOnUserMutation,
} = usersApi;
