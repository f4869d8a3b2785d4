import type { ThunkAction, UnknownAction } from '@reduxjs/toolkit';
import type { BaseQueryApi } from '@reduxjs/toolkit/query';

import { type Call, callApi } from '@client/api/calls';
import { runQuery, serverApi, type ThunkExtra } from '@client/api/serverApi';
import { announce } from '@client/features/loading';
import {
  type ImportOptions,
  type ImportReport,
  importReportSchema,
} from '@contract/admin/userImport';
import type { ApiError } from '@contract/http/apiError';
import { limits } from '@contract/limits';

import { text } from './texts';

/** The file's key in `pickedFiles`, as the store cannot hold the file itself. */
const FILE_ID = 'user-import';

/** Tells the previews of one picked file from those of the next. */
interface OfPick {
  pickId: string;
}

/** Keeps a copy of the file, so that what is imported is what the preview showed. */
export function storeImportFile(
  file: File,
): ThunkAction<Promise<ApiError | undefined>, unknown, ThunkExtra, UnknownAction> {
  return async (_dispatch, _getState, { services }) => {
    if (file.size > limits.importBytes) {
      return { code: 'too_large', params: { maxBytes: limits.importBytes } };
    }

    try {
      const copy = new File([await file.arrayBuffer()], file.name, { type: 'text/csv' });

      services.pickedFiles.set(FILE_ID, copy);
    } catch {
      return { code: 'file_unreadable' };
    }

    return undefined;
  };
}

function importCall(
  options: ImportOptions,
  dryRun: boolean,
  api: BaseQueryApi,
): Call<ImportReport> {
  const { encoding, sheet, columns = {}, skipHiddenRows } = options;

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
    body: (api.extra as ThunkExtra).services.pickedFiles.get(FILE_ID),
    schema: importReportSchema,
  };
}

export const importApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    previewImport: build.query<ImportReport & OfPick, ImportOptions & OfPick>({
      async queryFn({ pickId, ...options }, api) {
        const result = await runQuery(api, () => callApi(importCall(options, true, api)));

        return 'data' in result ? { data: { ...result.data, pickId } } : result;
      },
      keepUnusedDataFor: 0,
    }),
    importUsers: build.mutation<ImportReport, ImportOptions>({
      queryFn: (options, api) => runQuery(api, () => callApi(importCall(options, false, api))),
      invalidatesTags: ['Users'],
      onQueryStarted: announce((_options, { users, existing }) =>
        text('imported', { count: users.length - existing.length }),
      ),
    }),
  }),
});

export const { usePreviewImportQuery, useImportUsersMutation } = importApi;
