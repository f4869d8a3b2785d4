import multipart from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import * as z from 'zod/mini';

import { type StoredFile, storedFileSchema } from '@contract/files';

import { commitChange } from '../changes/commitChange';
import type { Context } from '../context';
import type { App } from '../http/App';
import { addFile } from './files';
import { openMultipartFile } from './multipartFile';
import { storeContent } from './storeContent';
import { beginFile, discardUnfinishedFile } from './unfinishedFiles';

export async function uploadRoutes(app: App, context: Context): Promise<void> {
  // A scope of its own, so that no other route accepts multipart.
  await app.register(async (scope: App) => {
    const running = new Set<Promise<StoredFile>>();

    await scope.register(multipart);

    // An upload that a shutdown cuts off still needs the database to clean up after itself.
    scope.addHook('onClose', () => Promise.allSettled(running));

    scope.post(
      '/api/upload/file',
      {
        config: { access: 'files.upload', streamedBody: z.object({ file: z.file() }) },
        schema: {
          summary: 'Upload one file',
          consumes: ['multipart/form-data'],
          response: { 201: storedFileSchema },
        },
      },
      async (request, reply) => {
        const upload = receiveFile(context, request);

        running.add(upload);

        return reply.code(201).send(await upload.finally(() => running.delete(upload)));
      },
    );
  });
}

async function receiveFile(context: Context, request: FastifyRequest): Promise<StoredFile> {
  const { name, bytes } = await openMultipartFile(request, context.settings.maxUploadBytes);
  const id = await beginFile(context);

  try {
    const upload = { name, ...(await storeContent(context.storage, id, bytes)) };

    return await commitChange(
      context,
      request,
      (change) => addFile(change, { id, ...upload }),
      upload,
    );
  } finally {
    // The bytes are surplus after a failure, and also after the repeat of an earlier call.
    await discardUnfinishedFile(context, id);
  }
}
