import { serverApi, bodiless } from '@client/api/serverApi';
import { announce } from '@client/features/loading';
import type { FormDefinition } from '@client/features/outbox';
import type { ListQuery } from '@client/ui/lists/useListParams';
import {
  filePageSchema,
  type LibraryFile,
  type StoredFile,
  storedFileSchema,
} from '@contract/files/files';
import { type FilePages, filePagesSchema } from '@contract/files/previews';
import type { Page } from '@contract/http/lists';

import { text } from './texts';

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

    deleteFile: build.mutation<unknown, { id: string; name?: string }>({
      query: ({ id }) => bodiless('DELETE', pathOf(id), 'files/deleted'),
      invalidatesTags: ['Files'],
      onQueryStarted: announce(({ name }) => name && text('deleted', { name })),
    }),
  }),
});

export const { useListFilesQuery, useGetFileQuery, useGetFilePagesQuery } = filesApi;

export function renameForm(id: string, name: string): FormDefinition<StoredFile> {
  return {
    key: `file-name:${id}`,
    title: text('renameFile', { name }),
    values: { name },
    version: name,
    fields: [{ name: 'name', kind: 'text', label: text('name'), required: true, autoFocus: true }],
    submit: (values, { version }) => ({
      method: 'PATCH',
      path: pathOf(id),
      body: { name: values.name, expectedName: version },
      schema: storedFileSchema,
      event: 'files/renamed',
      invalidates: ['Files'],
    }),
  };
}
