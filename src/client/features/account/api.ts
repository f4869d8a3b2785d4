import * as z from 'zod/mini';

import type { Call } from '@client/api/calls';
import { serverApi } from '@client/api/serverApi';
import {
  apiTokensSchema,
  devicesSchema,
  securitySchema,
  type ApiToken,
  type Security,
  type SignedInDevice,
} from '@contract/auth/account';
import { identityListSchema, type Identity } from '@contract/auth/providers';
import { userSchema, type User } from '@contract/auth/session';

function removal(path: string, event: string): Call<undefined> {
  return { method: 'DELETE', path: `/api/account/${path}`, event, schema: z.undefined() };
}

/** No endpoint here carries a secret. Those calls use `useSecretCall` or the enrolment saga. */
export const accountApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listIdentities: build.query<{ items: Identity[] }, void>({
      query: () => ({ path: '/api/account/identities', schema: identityListSchema }),
      providesTags: ['Account'],
    }),

    unlinkIdentity: build.mutation<undefined, string>({
      query: (id) => removal(`identities/${id}`, 'account/identityUnlinked'),
      invalidatesTags: ['Account'],
    }),

    readSecurity: build.query<Security, void>({
      query: () => ({ path: '/api/account/security', schema: securitySchema }),
      providesTags: ['Account'],
    }),

    listDevices: build.query<{ items: SignedInDevice[] }, void>({
      query: () => ({ path: '/api/account/sessions', schema: devicesSchema }),
      providesTags: ['Account'],
    }),

    listTokens: build.query<{ items: ApiToken[] }, void>({
      query: () => ({ path: '/api/account/tokens', schema: apiTokensSchema }),
      providesTags: ['Account'],
    }),

    renameAccount: build.mutation<User, { name: string; expectedName: string }>({
      query: (body) => ({
        method: 'PATCH',
        event: 'account/renamed',
        path: '/api/account',
        body,
        schema: userSchema,
      }),
    }),

    requestAddress: build.mutation<unknown, string>({
      query: (email) => ({
        method: 'POST',
        path: '/api/account/email',
        event: 'account/addressRequested',
        body: { email },
        schema: z.undefined(),
      }),
    }),

    /** Without an id, signs out all other devices. */
    endDevices: build.mutation<unknown, { id?: string }>({
      query: ({ id }) => removal(id ? `sessions/${id}` : 'sessions', 'account/devicesSignedOut'),
      invalidatesTags: ['Account'],
    }),

    removeSecondFactor: build.mutation<unknown, void>({
      query: () => removal('second-factor', 'account/secondFactorRemoved'),
      invalidatesTags: ['Account'],
    }),

    /** Without an id, revokes them all. */
    revokeToken: build.mutation<unknown, string | undefined>({
      query: (id) => removal(id === undefined ? 'tokens' : `tokens/${id}`, 'account/tokenRevoked'),
      invalidatesTags: ['Account'],
    }),
  }),
});

export const invalidateAccount = accountApi.util.invalidateTags(['Account']);

export const {
  useListIdentitiesQuery,
  useUnlinkIdentityMutation,
  useReadSecurityQuery,
  useListDevicesQuery,
  useListTokensQuery,
  useRenameAccountMutation,
  useRequestAddressMutation,
  useEndDevicesMutation,
  useRemoveSecondFactorMutation,
  useRevokeTokenMutation,
} = accountApi;
