import type { Module } from '@server/platform/module';

import { sealRequestsJob } from './chain/sealRequests';
import { followKeyRotations, installSigningKey, sealedColumns } from './chain/signingKeys';
import { errorStatuses } from './errors';
import { forecastRoutes } from './forecast/routes';
import { savedViewRoutes } from './queries/savedViews';
import { requestRoutes } from './routes';
import { indexRequestsJob } from './search/indexRequest';
import { attachmentUsage } from './store/attachments';
import { tables } from './tables';
import { installBuiltInTypes } from './types/builtInTypes';
import { requestTypeRoutes } from './types/routes';
import { approvalRoutes } from './workflow/approvalRoutes';
import { followUpRoutes } from './workflow/followUpRoutes';
import { deadlinesJob, rescheduleDeadlines } from './workflow/organisation/deadlines';
import { rerouteRequests } from './workflow/organisation/rerouteRequests';
import { assertGroupUnused, assertRoleUnused } from './workflow/roleUsage';
import { watchStuckRequests } from './workflow/stuckRequests';

const auditActions = [
  'request.filed',
  'request.resubmitted',
  'request.approved',
  'request.rejected',
  'request.returned',
  'request.withdrawn',
  'request.commented',
  'request.reassigned',
  'signingKey.rotated',
  'request.signerAdded',
  'request.cancelled',
  'request.escalated',
  'request.shared',
  'type.created',
  'type.changed',
] as const;

declare module '@contract/audit/audit' {
  interface AuditActions {
    requests: (typeof auditActions)[number];
  }
}

/** Request types, requests, and their approval. */
export const requestsModule: Module = {
  errorStatuses,
  auditActions,
  tables,
  permissions: {
    'requests.file': ['approver', 'requester'],
    'requests.decide': ['approver'],
    'requests.oversee': [],
    'types.manage': [],
  },
  async seed(context) {
    await installBuiltInTypes(context.db);
    await installSigningKey(context);
  },
  hooks: [followKeyRotations],
  routes: [
    requestTypeRoutes,
    requestRoutes,
    approvalRoutes,
    followUpRoutes,
    forecastRoutes,
    savedViewRoutes,
  ],
  jobs: [deadlinesJob, indexRequestsJob, sealRequestsJob],
  sealedColumns,
  subscribers: {
    'access.changing': watchStuckRequests,
    'reportingLines.changed': rerouteRequests,
    'calendar.changed': rescheduleDeadlines,
    'group.deleting': ({ db }, { id }) => assertGroupUnused(db, id),
    'role.deleting': ({ db }, { key }) => assertRoleUnused(db, key),
  },
  fileUsage: attachmentUsage,
};
