import { HOUR_MS } from '@server/platform/durations';
import type { Module } from '@server/platform/module';

import { contentRoutes } from './library/contentRoutes';
import { libraryRoutes } from './library/routes';
import { detectTypesJob } from './previews/describeContent';
import { multipartRoutes } from './uploads/multipartRoutes';
import { sweepUploads } from './uploads/sweepUploads';
import { uploadRoutes } from './uploads/tusRoutes';
import { applyMethodOverride } from './uploads/uploadHeaders';
import { tables } from './tables';
import { errorStatuses } from './errors';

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
