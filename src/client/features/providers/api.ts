import { put, type SagaGenerator, take, takeEvery } from 'typed-redux-saga';

import { serverApi, bodiless } from '@client/api/serverApi';
import { announce } from '@client/features/loading';
import { providersChanged } from '@client/features/session';
import {
  offeredOf,
  type ProviderList,
  providerListSchema,
  type ProviderTestResult,
  providerTestResultSchema,
} from '@contract/auth/providers';

import { text } from './texts';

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
      query: (id) => bodiless('DELETE', `/api/providers/${id}`, 'providers/deleted'),
      invalidatesTags: ['Providers'],
      onQueryStarted: announce(() => text('saved')),
    }),
  }),
});

export const { useListProvidersQuery, useTestProviderMutation } = providersApi;

/** Once the admin has changed a provider, keeps the sign-in page's buttons in step with the list. */
export function* offeredProvidersSaga(): SagaGenerator<void> {
  yield* take(['providers/saved', 'providers/deleted']);
  yield* takeEvery(providersApi.endpoints.listProviders.matchFulfilled, function* ({ payload }) {
    yield* put(providersChanged(offeredOf(payload.items)));
  });
}
