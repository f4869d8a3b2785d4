import { defineRead } from '@client/api/pages';
import { serverApi } from '@client/api/serverApi';
import { type RequestTypeList, requestTypeListSchema } from '@contract/requests/requestTypes';

export const requestTypesApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    /** Includes archived types, which old requests still refer to. */
    listRequestTypes: build.query<RequestTypeList, void>({
      query: () => ({ path: '/api/request-types', schema: requestTypeListSchema }),
      providesTags: ['RequestTypes'],
    }),
  }),
});

export const typesRead = defineRead(requestTypesApi.endpoints.listRequestTypes);

export const { useListRequestTypesQuery } = requestTypesApi;
