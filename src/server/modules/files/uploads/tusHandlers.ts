import type { FastifyRequest } from 'fastify';

import { UPLOADS_PATH } from '@contract/files/tus';
import type { Context } from '@server/app/openContext';
import { sessionOf } from '@server/modules/auth/guard';
import { newId } from '@server/platform/db/ids';
import { tooLarge } from '@server/platform/errors/HttpError';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';

import { type AskTus, beyondLength, type TusAnswer } from './tusServer';
import { outcomeHeaders } from './uploadHeaders';
import { addUpload, findOwnUpload, type NewUpload } from './uploads';

export interface UploadContext extends Context {
  askTus: AskTus;
}

/** A repeat, known by its `Idempotency-Key`, is told how far the first call's upload has come. */
export async function answerCreation(
  context: UploadContext,
  request: FastifyRequest,
  upload: NewUpload,
): Promise<TusAnswer> {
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
    async (change) => {
      await context.storage.requireSpace(upload.size);
      await addUpload(change, { id: freshId, ...upload });

      return freshId;
    },
    upload,
  );

  const { headers } = await answerAbout(context, request, id, id === freshId ? 'POST' : 'HEAD');

  return {
    status: 201,
    headers: { location: `${UPLOADS_PATH}/${id}`, 'upload-offset': '0', ...headers },
  };
}

/** Answers about an upload of the caller's own. */
export async function answerAbout(
  context: UploadContext,
  request: FastifyRequest,
  id: string,
  method = request.method,
): Promise<TusAnswer> {
  const { user } = sessionOf(request);

  await findOwnUpload(context, user, id);

  const answer = await context.askTus(request, id, method);

  if (method === 'DELETE') {
    return answer;
  }

  const outcome = await outcomeHeaders(context.db, await findOwnUpload(context, user, id));

  return { ...answer, headers: { ...answer.headers, ...outcome } };
}
