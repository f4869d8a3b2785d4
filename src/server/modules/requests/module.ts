import type { Module } from '@server/platform/module';

import { requestRoutes } from './routes';
import { attachmentUsage } from './store/attachments';
import { installBuiltInTypes } from './types/builtInTypes';
import { requestTypeRoutes } from './types/routes';
import { approvalRoutes } from './workflow/approvalRoutes';
import { assertRoleUnused } from './workflow/roleUsage';
import { watchStuckRequests } from './workflow/stuckRequests';

/** Request types, requests, and their approval. */
export const requestsModule: Module = {
  permissions: {
    'requests.file': ['approver', 'requester'],
    'requests.decide': ['approver'],
    'requests.oversee': [],
    'types.manage': [],
  },
  seed: ({ db }) => installBuiltInTypes(db),
  routes: [requestTypeRoutes, requestRoutes, approvalRoutes],
  subscribers: {
    'access.changing': watchStuckRequests,
    'role.deleting': ({ db }, { key }) => assertRoleUnused(db, key),
  },
  fileUsage: attachmentUsage,
};
