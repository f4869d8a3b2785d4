import { HOUR_MS } from '@server/platform/durations';
import type { Module } from '@server/platform/module';

import { errorStatuses } from './errors';
import { expireDrafts } from './expireDrafts';
import { draftRoutes } from './routes';
import { tables } from './tables';

/** Each user's unsent forms, which nobody else can read. */
export const draftsModule: Module = {
  errorStatuses,
  tables,
  routes: [draftRoutes],
  jobs: [{ name: 'drafts.expire', everyMs: HOUR_MS, run: expireDrafts }],
};
