import { serverApi, type ThunkExtra } from '@client/api/serverApi';
import {
  type ImportOptions,
  type ImportReport,
  importReportSchema,
} from '@contract/admin/userImport';

export interface ImportCall extends ImportOptions {
  /** The file's key in `pickedFiles`, as the store cannot hold the file itself. */
  fileId: string;

  dryRun: boolean;
}

export const importApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    importUsers: build.mutation<ImportReport, ImportCall>({
      async queryFn(
        { fileId, encoding, sheet, columns = {}, skipHiddenRows, dryRun },
        api,
        _options,
        baseQuery,
      ) {
        const { data, error } = await baseQuery({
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
          body: (api.extra as ThunkExtra).services.pickedFiles.get(fileId),
          schema: importReportSchema,
        });

        return error ? { error } : { data: data as ImportReport };
      },
      invalidatesTags: (_report, _error, { dryRun }) => (dryRun ? [] : ['Users']),
    }),
  }),
});

export const { useImportUsersMutation } = importApi;
