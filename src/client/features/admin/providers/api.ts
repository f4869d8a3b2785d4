import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import {
  providerTestResultSchema,
  providerListSchema,
  type ProviderTestResult,
  type ProviderList,
} from '@contract/auth/providers';

const providersApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listProviders: build.query<ProviderList, void>({
      query: () => ({ path: '/api/providers', schema: providerListSchema }),
      providesTags: ['Providers'],
    }),

    testProvider: build.mutation<ProviderTestResult, string>({
      query: (id) => ({
        method: 'POST',
        path: `/api/providers/${id}/test`,
        schema: providerTestResultSchema,
      }),
    }),

    deleteProvider: build.mutation<undefined, string>({
      query: (id) => ({ method: 'DELETE', path: `/api/providers/${id}`, schema: z.undefined() }),
    }),
  }),
});

export const { useListProvidersQuery, useTestProviderMutation, useDeleteProviderMutation } =
  providersApi;
