import { serverApi } from '@client/api/serverApi';
import { requestTypeListSchema, type RequestType } from '@contract/requests/requestTypes';

export const requestTypesApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    /** Includes archived types, which old requests still refer to. */
    listRequestTypes: build.query<{ items: RequestType[] }, void>({
      query: () => ({ path: '/api/request-types', schema: requestTypeListSchema }),
      providesTags: ['RequestTypes'],
    }),
  }),
});

export const { useListRequestTypesQuery } = requestTypesApi;
