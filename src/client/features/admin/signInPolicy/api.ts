import { serverApi } from '@client/api/serverApi';
import { signInPolicySchema, type SignInPolicy } from '@contract/auth/signInPolicy';

const policyCall = { path: '/api/sign-in-policy', schema: signInPolicySchema };

const policyApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    readSignInPolicy: build.query<SignInPolicy, void>({
      query: () => policyCall,
      // The form is initialised from the first response, which must not be stale.
      keepUnusedDataFor: 0,
    }),

    saveSignInPolicy: build.mutation<SignInPolicy, SignInPolicy>({
      query: (body) => ({ ...policyCall, method: 'PUT', body }),
    }),
  }),
});

export const { useReadSignInPolicyQuery, useSaveSignInPolicyMutation } = policyApi;
