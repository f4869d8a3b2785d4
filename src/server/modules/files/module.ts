import { HOUR_MS } from '@server/platform/durations';
import type { Module } from '@server/platform/module';

import { errorStatuses } from './errors';
import { contentRoutes } from './library/contentRoutes';
import { libraryRoutes } from './library/routes';
import { detectTypesJob } from './previews/describeContent';
import { tables } from './tables';
import { multipartRoutes } from './uploads/multipartRoutes';
import { sweepUploads } from './uploads/sweepUploads';
import { uploadRoutes } from './uploads/tusRoutes';
import { applyMethodOverride } from './uploads/uploadHeaders';

const auditActions = ['file.uploaded', 'file.renamed', 'file.deleted'] as const;

declare module '@contract/audit/audit' {
  interface AuditActions {
    files: (typeof auditActions)[number];
  }
}

/** Uploads, the library of files, and their previews. */
export const filesModule: Module = {
  errorStatuses,
  auditActions,
  tables,
  permissions: { 'files.upload': ['approver', 'requester'] },
  beforeRouting: applyMethodOverride,
  routes: [uploadRoutes, multipartRoutes, contentRoutes, libraryRoutes],
  jobs: [{ name: 'uploads.sweep', everyMs: HOUR_MS, run: sweepUploads }, detectTypesJob],
};
