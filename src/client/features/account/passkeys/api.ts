import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import type { PasskeyChange } from '@contract/auth/passkeyInputs';
import { passkeySchema, passkeysSchema, type Passkey } from '@contract/auth/passkeys';

export const PATH = '/api/account/passkeys';

export const passkeysApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listPasskeys: build.query<{ items: Passkey[] }, void>({
      query: () => ({ path: PATH, schema: passkeysSchema }),
      providesTags: ['Account'],
    }),
    renamePasskey: build.mutation<Passkey, PasskeyChange & { id: string }>({
      query: ({ id, ...body }) => ({
        method: 'PATCH',
        path: `${PATH}/${id}`,
        event: 'account/passkeyRenamed',
        body,
        schema: passkeySchema,
      }),
      invalidatesTags: ['Account'],
    }),
    removePasskey: build.mutation<unknown, string>({
      query: (id) => ({
        method: 'DELETE',
        path: `${PATH}/${id}`,
        event: 'account/passkeyRemoved',
        schema: z.undefined(),
      }),
      invalidatesTags: ['Account'],
    }),
  }),
});

export const { useListPasskeysQuery, useRenamePasskeyMutation, useRemovePasskeyMutation } =
  passkeysApi;
