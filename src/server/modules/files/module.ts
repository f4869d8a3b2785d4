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

/** Uploads, the library of files, and their previews. */
export const filesModule: Module = {
  tables,
  permissions: { 'files.upload': ['approver', 'requester'] },
  beforeRouting: applyMethodOverride,
  routes: [uploadRoutes, multipartRoutes, contentRoutes, libraryRoutes],
  jobs: [{ name: 'uploads.sweep', everyMs: HOUR_MS, run: sweepUploads }, detectTypesJob],
};
