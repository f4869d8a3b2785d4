import * as z from 'zod/mini';

import { filePageSchema, libraryFileSchema } from '@contract/files';
import { fileQuerySchema, fileRenameSchema } from '@contract/inputs/files';

import { sessionOf } from '../access/guard';
import { commitChange } from '../changes/commitChange';
import type { Context } from '../context';
import type { App } from '../http/App';
import { idParamsSchema } from '../http/idParams';
import { contentRoutes } from './contentRoutes';
import { deleteFile, renameFile } from './files';
import { listOwnFiles, readLibraryFile } from './library';
import { multipartRoutes } from './multipartRoutes';
import { removeDeletedBytes } from './strayBytes';

export async function fileRoutes(app: App, context: Context): Promise<void> {
  await multipartRoutes(app, context);
  contentRoutes(app, context);

  app.get(
    '/api/files',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'List your own files',
        querystring: fileQuerySchema,
        response: { 200: filePageSchema },
      },
    },
    (request) => listOwnFiles(context.db, sessionOf(request).user, request.query),
  );

  app.get(
    '/api/files/:id',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Read about a file',
        params: idParamsSchema,
        response: { 200: libraryFileSchema },
      },
    },
    (request) => readLibraryFile(context.db, sessionOf(request).user, request.params.id),
  );

  app.patch(
    '/api/files/:id',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Rename a file of your own',
        params: idParamsSchema,
        body: fileRenameSchema,
        response: { 200: libraryFileSchema },
      },
    },
    (request) =>
      commitChange(context, request, async (change) => {
        await renameFile(change, request.params.id, request.body.name);

        return readLibraryFile(change.db, change.actor, request.params.id);
      }),
  );

  app.delete(
    '/api/files/:id',
    {
      config: { access: 'signed-in' },
      schema: {
        summary: 'Delete a file of your own that no request uses',
        params: idParamsSchema,
        response: { 204: z.undefined() },
      },
    },
    async (request, reply) => {
      const { id } = request.params;
      const keys = await commitChange(context, request, (change) => deleteFile(change, id));

      await removeDeletedBytes(context, keys);

      return reply.code(204).send();
    },
  );
}
