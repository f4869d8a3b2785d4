import type { FastifyRequest } from 'fastify';

import { UPLOADS_PATH } from '@contract/files/tus';
import { sessionOf } from '@server/modules/auth';
import type { Context } from '@server/platform/context';
import { newId } from '@server/platform/db/ids';
import { tooLarge } from '@server/platform/errors/HttpError';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';

import { beyondLength, type TusHandler, type TusResponse } from './tusServer';
import { checksumOf, outcomeHeaders } from './uploadHeaders';
import { addUpload, expectChecksum, findOwnUpload, type NewUpload } from './uploads';

export interface UploadContext extends Context {
  handleTus: TusHandler;
}

/** A retry with the same `Idempotency-Key` gets the offset of the original upload. */
export async function handleCreation(
  context: UploadContext,
  request: FastifyRequest,
  upload: NewUpload,
): Promise<TusResponse> {
  const { maxUploadBytes } = context.settings;
  const freshId = newId();

  if (upload.size > maxUploadBytes) {
    throw tooLarge('A file', maxUploadBytes);
  }

  if (Number(request.headers['content-length']) > upload.size) {
    throw beyondLength();
  }

  const id = await withCallerTransaction(
    context,
    request,
    async (tx) => {
      await context.storage.requireSpace(upload.size);
      await addUpload(tx, { id: freshId, ...upload, crc32: checksumOf(request) });

      return freshId;
    },
    { input: upload, lock: 'shared' },
  );

  const response = await handleUploadRequest(
    context,
    request,
    id,
    id === freshId ? 'POST' : 'HEAD',
  );

  return {
    status: 201,
    headers: { location: `${UPLOADS_PATH}/${id}`, 'upload-offset': '0', ...response.headers },
  };
}

/** Handles a request about one of the caller's own uploads. */
export async function handleUploadRequest(
  context: UploadContext,
  request: FastifyRequest,
  id: string,
  method = request.method,
): Promise<TusResponse> {
  const { user } = sessionOf(request);

  const upload = await findOwnUpload(context, user, id);
  const crc32 = request.method === 'PATCH' ? checksumOf(request) : null;

  if (crc32 !== null && crc32 !== upload.crc32) {
    await expectChecksum(context.db, id, crc32);
  }

  const response = await context.handleTus(request, id, method);

  if (method === 'DELETE') {
    return response;
  }

  const outcome = await outcomeHeaders(context.db, await findOwnUpload(context, user, id));

  return { ...response, headers: { ...response.headers, ...outcome } };
}
