import * as z from 'zod/mini';

import { serverApi } from '@client/api/serverApi';
import type { ListQuery } from '@client/ui/lists/useListParams';
import {
  filePageSchema,
  type LibraryFile,
  type StoredFile,
  storedFileSchema,
} from '@contract/files/files';
import type { FileRename } from '@contract/files/inputs';
import { type FilePages, filePagesSchema } from '@contract/files/previews';
import type { Page } from '@contract/http/lists';

const pathOf = (id: string): string => `/api/files/${encodeURIComponent(id)}`;

export const filesApi = serverApi.injectEndpoints({
  endpoints: (build) => ({
    listFiles: build.query<Page<LibraryFile>, ListQuery>({
      query: (query) => ({ path: '/api/files', query, schema: filePageSchema }),
      providesTags: ['Files'],
    }),

    getFile: build.query<StoredFile, string>({
      query: (id) => ({ path: pathOf(id), schema: storedFileSchema }),
      providesTags: ['Files'],
      keepUnusedDataFor: 0,
    }),

    getFilePages: build.query<FilePages, string>({
      query: (id) => ({ path: `${pathOf(id)}/pages`, schema: filePagesSchema, background: true }),
      keepUnusedDataFor: 0,
    }),
    renameFile: build.mutation<StoredFile, FileRename & { id: string }>({
      query: ({ id, ...body }) => ({
        method: 'PATCH',
        event: 'files/renamed',
        path: pathOf(id),
        body,
        schema: storedFileSchema,
      }),
      invalidatesTags: ['Files'],
    }),

    deleteFile: build.mutation<unknown, string>({
      query: (id) => ({
        method: 'DELETE',
        event: 'files/deleted',
        path: pathOf(id),
        schema: z.undefined(),
      }),
      invalidatesTags: ['Files'],
    }),
  }),
});

export const {
  useListFilesQuery,
  useGetFileQuery,
  useGetFilePagesQuery,
  useRenameFileMutation,
  useDeleteFileMutation,
} = filesApi;
