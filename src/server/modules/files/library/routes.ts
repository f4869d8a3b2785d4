import * as z from 'zod/mini';

import { filePageSchema, libraryFileSchema } from '@contract/files/files';
import { fileQuerySchema, fileRenameSchema } from '@contract/files/inputs';
import type { Context } from '@server/app/openContext';
import { sessionOf } from '@server/modules/auth/guard';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { idParamsSchema } from '@server/platform/http/idParams';
import { removeBlobs } from '@server/platform/storage/orphanedBlobs';

import { deleteFile, renameFile } from '../files';
import { multipartRoutes } from '../uploads/multipartRoutes';
import { contentRoutes } from './contentRoutes';
import { listOwnFiles, readLibraryFile } from './library';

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
      withCallerTransaction(context, request, async (change) => {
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
      const keys = await withCallerTransaction(context, request, (change) =>
        deleteFile(change, id),
      );

      await removeBlobs(context, keys);

      return reply.code(204).send();
    },
  );
}
