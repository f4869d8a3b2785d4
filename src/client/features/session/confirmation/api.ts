import { serverApi } from '@client/api/serverApi';
import { confirmationMethodsSchema, type ConfirmationMethods } from '@contract/auth/passkeys';

export const confirmationApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    readConfirmationMethods: build.query<ConfirmationMethods, void>({
      query: () => ({
        path: '/api/session/confirmation',
        schema: confirmationMethodsSchema,
        isOpenBeforeEnrolment: true,
      }),
      keepUnusedDataFor: 0,
    }),
  }),
});
