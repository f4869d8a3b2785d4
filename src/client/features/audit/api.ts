import { serverApi } from '@client/api/serverApi';
import type { ListQuery } from '@client/ui/lists/useListParams';
import { auditActorsSchema, auditPageSchema, type AuditEntry } from '@contract/audit/audit';
import type { Page } from '@contract/http/lists';
import type { Person } from '@contract/users/people';

export const auditApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listAudit: build.query<Page<AuditEntry>, ListQuery>({
      query: (query) => ({ path: '/api/audit', query, schema: auditPageSchema }),
      providesTags: ['Audit'],
    }),

    listAuditActors: build.query<{ items: Person[] }, void>({
      query: () => ({ path: '/api/audit/actors', schema: auditActorsSchema }),
    }),
  }),
});

export const { useListAuditActorsQuery } = auditApi;
