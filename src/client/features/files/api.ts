import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import type { ListQuery } from '@client/ui/lists/useListParams';
import {
  filePageSchema,
  storedFileSchema,
  type LibraryFile,
  type StoredFile,
} from '@contract/files/files';
import type { Page } from '@contract/http/lists';

const pathOf = (id: string): string => `/api/files/${encodeURIComponent(id)}`;

const filesApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listFiles: build.query<Page<LibraryFile>, ListQuery>({
      query: (query) => ({ path: '/api/files', query, schema: filePageSchema }),
      providesTags: ['Files'],
    }),

    getFile: build.query<StoredFile, string>({
      query: (id) => ({ path: pathOf(id), schema: storedFileSchema }),
      keepUnusedDataFor: 0,
    }),

    renameFile: build.mutation<StoredFile, { id: string; name: string }>({
      query: ({ id, name }) => ({
        method: 'PATCH',
        path: pathOf(id),
        body: { name },
        schema: storedFileSchema,
      }),
      invalidatesTags: ['Files'],
    }),

    deleteFile: build.mutation<unknown, string>({
      query: (id) => ({ method: 'DELETE', path: pathOf(id), schema: z.undefined() }),
      invalidatesTags: ['Files'],
    }),
  }),
});

export const { useListFilesQuery, useGetFileQuery, useRenameFileMutation, useDeleteFileMutation } =
  filesApi;
