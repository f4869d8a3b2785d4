import { defineRead } from '@client/api/pages';
import { serverApi, bodiless } from '@client/api/serverApi';
import { announce } from '@client/features/loading';
import { type ListQuery, toListQuery } from '@client/ui/lists/useListParams';
import { type CheckResult, checkResultsSchema } from '@contract/admin/checks';
import { type QueuedJob, jobPageSchema } from '@contract/admin/jobs';
import type { Page } from '@contract/http/lists';
import type { Language } from '@locales/languages';

import { text } from './texts';

export const statusApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    runChecks: build.query<{ items: CheckResult[] }, Language>({
      query: (language) => ({
        path: '/api/checks',
        query: { language },
        schema: checkResultsSchema,
        background: true,
      }),
      keepUnusedDataFor: 0,
    }),
    listJobs: build.query<Page<QueuedJob>, ListQuery>({
      query: (query) => ({ path: '/api/jobs', query, schema: jobPageSchema }),
      providesTags: ['Jobs'],
    }),
    retryJob: build.mutation<unknown, string>({
      query: (id) => bodiless('POST', `/api/jobs/${id}/retry`, 'jobs/retried'),
      invalidatesTags: ['Jobs'],
      onQueryStarted: announce(() => text('retried')),
    }),
  }),
});

export const jobsRead = defineRead(statusApi.endpoints.listJobs, ({ query }) => toListQuery(query));
