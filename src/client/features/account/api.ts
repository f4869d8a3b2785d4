import * as z from 'zod/mini';

import { type Call, callWithoutGate } from '@client/api/calls';
import { type Hidden, hide } from '@client/api/secrets';
import { runQuery, serverApi, bodiless } from '@client/api/serverApi';
import { fromContext } from '@client/api/services';
import {
  apiTokensSchema,
  devicesSchema,
  recoveryCodesSchema,
  securitySchema,
  type ApiToken,
  type Security,
  type SignedInDevice,
} from '@contract/auth/account';
import { passkeysSchema, type Passkey } from '@contract/auth/passkeys';
import { identityListSchema, type Identity } from '@contract/auth/providers';
import {
  type MailChoice,
  type MailPreference,
  mailPreferenceSchema,
} from '@contract/notifications/inbox';

const mailChoiceCall = { path: '/api/account/mail', schema: mailPreferenceSchema };

function removal(path: string, event: string): Call<undefined> {
  return bodiless('DELETE', `/api/account/${path}`, event);
}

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

    listPasskeys: build.query<{ items: Passkey[] }, void>({
      query: () => ({ path: '/api/account/passkeys', schema: passkeysSchema }),
      providesTags: ['Account'],
    }),

    removePasskey: build.mutation<unknown, string>({
      query: (id) => removal(`passkeys/${id}`, 'account/passkeyRemoved'),
      invalidatesTags: ['Account'],
    }),

    readMailChoice: build.query<MailPreference, void>({
      query: () => mailChoiceCall,
      providesTags: ['Account'],
    }),

    chooseMail: build.mutation<MailPreference, MailChoice>({
      query: (mail) => ({
        ...mailChoiceCall,
        method: 'PUT',
        body: { mail },
        event: 'account/mailChosen',
      }),
      invalidatesTags: ['Account'],
    }),

    /** The link's token is no argument, since RTK Query puts arguments in its actions. */
    confirmAddress: build.mutation<{ email: string }, void>({
      queryFn: (_arg, api) =>
        runQuery(api, function* () {
          return yield* callWithoutGate({
            method: 'POST',
            path: '/api/account/email/confirmation',
            body: { token: (yield* fromContext('page')).linkToken() },
            schema: z.object({ email: z.string() }),
            event: 'account/addressConfirmed',
          });
        }),
    }),

    renewRecoveryCodes: build.mutation<Hidden<string[]>, void>({
      query: () => ({
        method: 'POST',
        path: '/api/account/second-factor/recovery-codes',
        schema: recoveryCodesSchema,
        event: 'account/recoveryCodesRenewed',
      }),
      transformResponse: ({ recoveryCodes }: { recoveryCodes: string[] }) => hide(recoveryCodes),
      invalidatesTags: ['Account'],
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

export const {
  useListIdentitiesQuery,
  useReadSecurityQuery,
  useListDevicesQuery,
  useListTokensQuery,
  useListPasskeysQuery,
  useReadMailChoiceQuery,
  useChooseMailMutation,
  useConfirmAddressMutation,
  useRenewRecoveryCodesMutation,
  useEndDevicesMutation,
} = accountApi;
