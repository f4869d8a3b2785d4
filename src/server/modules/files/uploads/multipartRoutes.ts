import multipart from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import * as z from 'zod/mini';

import { type StoredFile, storedFileSchema } from '@contract/files/files';
import type { Context } from '@server/platform/context';
import type { App } from '@server/platform/http/App';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { Checksum } from '@server/platform/storage/Checksum';
import { claimBlob, withNewBlob } from '@server/platform/storage/orphanedBlobs';

import { addFile } from '../files';
import { describeContent } from '../previews/describeContent';
import { openMultipartFile } from './multipartFile';

export async function multipartRoutes(app: App, context: Context): Promise<void> {
  // A separate scope, so that no other route accepts multipart.
  await app.register(async (scope: App) => {
    await scope.register(multipart);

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
      async (request, reply) => reply.code(201).send(await receiveFile(context, request)),
    );
  });
}

async function receiveFile(context: Context, request: FastifyRequest): Promise<StoredFile> {
  const { storage, settings } = context;
  const { name, bytes } = await openMultipartFile(request, settings.maxUploadBytes);
  const checksum = new Checksum();

  await storage.requireSpace(Number(request.headers['content-length'] ?? 0));

  // The blob stays unclaimed, and so is removed, after an error and on an idempotent retry.
  return withNewBlob(context, async (id) => {
    await storage.write(id, checksum.watch(bytes));

    const file = { name, ...(await describeContent(storage, id, checksum, name)) };

    return withCallerTransaction(
      context,
      request,
      async (tx) => {
        await claimBlob(tx.db, id);

        return addFile(tx, { id, ...file });
      },
      { input: file, lock: 'shared' },
    );
  });
}
