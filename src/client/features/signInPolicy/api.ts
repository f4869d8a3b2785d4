import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import { type SavedPolicy, savedPolicySchema } from '@contract/auth/signInPolicy';
import type { PolicyChange } from '@contract/auth/signInPolicyInputs';

const policyCall = { path: '/api/sign-in-policy', schema: savedPolicySchema };

export const policyApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    readSignInPolicy: build.query<SavedPolicy, void>({
      query: () => policyCall,
      providesTags: ['Policy'],
      keepUnusedDataFor: 0,
    }),

    signEveryoneOut: build.mutation<unknown, void>({
      query: () => ({
        method: 'DELETE',
        path: '/api/sessions',
        event: 'users/allSignedOut',
        schema: z.undefined(),
      }),
    }),
    saveSignInPolicy: build.mutation<SavedPolicy, PolicyChange>({
      query: (body) => ({ ...policyCall, method: 'PUT', event: 'signInPolicy/saved', body }),
      // Also after an error, which may mean that another admin saved first.
      invalidatesTags: ['Policy'],
      async onQueryStarted(_body, { dispatch, queryFulfilled }) {
        // The caller shows an error.
        const response = await queryFulfilled.catch(() => undefined);

        if (response) {
          dispatch(
            policyApi.util.updateQueryData('readSignInPolicy', undefined, () => response.data),
          );
        }
      },
    }),
  }),
});

export const { useReadSignInPolicyQuery, useSaveSignInPolicyMutation, useSignEveryoneOutMutation } =
  policyApi;
