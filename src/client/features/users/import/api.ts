import { nanoid } from '@reduxjs/toolkit';

import type { Call } from '@client/api/calls';
import { type Hidden, hide, reveal } from '@client/api/secrets';
import { serverApi } from '@client/api/serverApi';
import { announce } from '@client/features/loading';
import {
  type ImportOptions,
  type ImportReport,
  importReportSchema,
} from '@contract/admin/userImport';
import { limits } from '@contract/limits';

import { text } from './texts';

interface PickedFile {
  /** Tells the previews of one file from those of the next. */
  pickId: string;
  file: Hidden<File>;
}

type Import = ImportOptions & PickedFile;

function importCall(options: Import, dryRun: boolean): Call<ImportReport> {
  const { file, encoding, sheet, columns = {}, skipHiddenRows } = options;

  return {
    method: 'POST',
    path: '/api/users/import',
    event: dryRun ? 'users/importPreviewed' : 'users/imported',
    query: {
      encoding,
      sheet,
      columns: Object.entries(columns)
        .map((pair) => pair.join(':'))
        .join(),
      skipHiddenRows: skipHiddenRows ? 'true' : undefined,
      dryRun: String(dryRun),
    },
    body: reveal(file),
    schema: importReportSchema,
  };
}

export const importApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    /** Keeps a copy, so that what is imported is what the preview showed. */
    copyImportFile: build.mutation<PickedFile, Hidden<File>>({
      async queryFn(hidden) {
        const file = reveal(hidden);

        if (file && file.size > limits.importBytes) {
          return { error: { code: 'too_large', params: { maxBytes: limits.importBytes } } };
        }

        const bytes = await file?.arrayBuffer().catch(() => undefined);
        const copy = bytes && new File([bytes], 'users', { type: 'text/csv' });

        return copy
          ? { data: { pickId: nanoid(), file: hide(copy) } }
          : { error: { code: 'file_unreadable' } };
      },
    }),
    previewImport: build.query<ImportReport & { pickId: string }, Import>({
      query: (options) => importCall(options, true),
      transformResponse: (report: ImportReport, _meta, { pickId }) => ({ ...report, pickId }),
      keepUnusedDataFor: 0,
    }),
    importUsers: build.mutation<ImportReport, Import>({
      query: (options) => importCall(options, false),
      invalidatesTags: ['Users'],
      onQueryStarted: announce((_options, { users, existing }) =>
        text('imported', { count: users.length - existing.length }),
      ),
    }),
  }),
});

export const { useCopyImportFileMutation, usePreviewImportQuery, useImportUsersMutation } =
  importApi;
