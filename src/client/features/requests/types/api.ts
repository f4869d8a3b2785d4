import { serverApi } from '@client/api/serverApi';
import { requestTypeListSchema, type RequestType } from '@contract/requests/requestTypes';

const requestTypesApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    /** Archived ones too: old requests still name them. */
    listRequestTypes: build.query<{ items: RequestType[] }, void>({
      query: () => ({ path: '/api/request-types', schema: requestTypeListSchema }),
      providesTags: ['RequestTypes'],
    }),
  }),
});

export const { useListRequestTypesQuery } = requestTypesApi;
