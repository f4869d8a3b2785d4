import { serverApi } from '@client/api/serverApi';
import { type Forecast, forecastSchema } from '@contract/requests/forecast';
import type { ForecastInput } from '@contract/requests/requestInputs';

export const forecastApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    forecastRequest: build.query<Forecast, Partial<ForecastInput>>({
      query: (body) => ({
        method: 'POST',
        path: '/api/forecasts',
        body,
        schema: forecastSchema,
        background: true,
      }),
      providesTags: ['RequestTypes'],
      keepUnusedDataFor: 0,
    }),
  }),
});

export const { useForecastRequestQuery } = forecastApi;
