import * as z from 'zod/mini';

import type { Call } from '@client/api/calls';
import { serverApi } from '@client/api/serverApi';
import {
  type Provider,
  type ProviderList,
  providerListSchema,
  providerSchema,
  type ProviderTestResult,
  providerTestResultSchema,
} from '@contract/auth/providers';

export const providersApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listProviders: build.query<ProviderList, void>({
      query: () => ({ path: '/api/providers', schema: providerListSchema }),
      providesTags: ['Providers'],
    }),

    testProvider: build.mutation<ProviderTestResult, string>({
      query: (id) => ({
        method: 'POST',
        event: 'providers/tested',
        path: `/api/providers/${id}/test`,
        schema: providerTestResultSchema,
      }),
    }),

    deleteProvider: build.mutation<undefined, string>({
      query: (id) => ({
        method: 'DELETE',
        event: 'providers/deleted',
        path: `/api/providers/${id}`,
        schema: z.undefined(),
      }),
    }),
  }),
});

export const { useListProvidersQuery, useTestProviderMutation, useDeleteProviderMutation } =
  providersApi;

/** Carries the client secret, so it is sent with `useSecretCall`. A new provider has no `id`. */
export function saveProviderCall(body: object, id?: string): Call<Provider> {
  return {
    method: id ? 'PUT' : 'POST',
    path: id ? `/api/providers/${id}` : '/api/providers',
    body,
    schema: providerSchema,
    event: 'providers/saved',
  };
}
