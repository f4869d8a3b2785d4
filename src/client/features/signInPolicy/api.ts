import { serverApi, bodiless } from '@client/api/serverApi';
import { announce } from '@client/features/loading';
import { type SavedPolicy, savedPolicySchema } from '@contract/auth/signInPolicy';

import { text } from './texts';

export const policyCall = { path: '/api/sign-in-policy', schema: savedPolicySchema };

export const policyApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    readSignInPolicy: build.query<SavedPolicy, void>({
      query: () => policyCall,
      providesTags: ['Policy'],
      keepUnusedDataFor: 0,
    }),

    signEveryoneOut: build.mutation<unknown, void>({
      query: () => bodiless('DELETE', '/api/sessions', 'users/allSignedOut'),
      onQueryStarted: announce(() => text('signedOut')),
    }),
  }),
});

export const { useReadSignInPolicyQuery } = policyApi;
