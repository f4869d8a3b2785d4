import * as z from 'zod/mini';

import { filePageSchema, libraryFileSchema } from '@contract/files/files';
import { fileQuerySchema, fileRenameSchema } from '@contract/files/inputs';
import type { Context } from '@server/platform/context';
import { actorOf } from '@server/platform/http/access';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { compress } from '@server/platform/http/compress';
import { idParamsSchema } from '@server/platform/http/idParams';
import { removeBlobs } from '@server/platform/storage/orphanedBlobs';

import { deleteFile, renameFile } from '../files';
import { listOwnFiles, readLibraryFile } from './library';

export function libraryRoutes(app: App, context: Context): void {
  app.get(
    '/api/files',
    {
      config: { access: 'signed-in' },
      onSend: compress,
      schema: {
        summary: 'List your own files',
        querystring: fileQuerySchema,
        response: { 200: filePageSchema },
      },
    },
    (request) => listOwnFiles(context, actorOf(request), request.query),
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
    (request) => readLibraryFile(context, actorOf(request), request.params.id),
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
      withCallerTransaction(context, request, async (tx) => {
        await renameFile(tx, request.params.id, request.body);

        return readLibraryFile({ ...context, db: tx.db }, tx.actor, request.params.id);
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
      const keys = await withCallerTransaction(context, request, (tx) => deleteFile(tx, id));

      await removeBlobs(context, keys);

      return reply.code(204).send();
    },
  );
}
