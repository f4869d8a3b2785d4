import { serverApi } from '@client/api/serverApi';
import { localTimeZone } from '@client/ui/texts/useFormats';
import { overviewSchema, type Overview } from '@contract/dashboard/overview';

export const homeApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    getOverview: build.query<Overview, void>({
      query: () => ({
        path: '/api/overview',
        query: { timeZone: localTimeZone() },
        schema: overviewSchema,
      }),
      providesTags: ['Requests'],
    }),
  }),
});

export const { useGetOverviewQuery } = homeApi;
