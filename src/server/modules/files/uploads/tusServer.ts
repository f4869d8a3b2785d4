import { ERRORS, Server } from '@tus/server';
import type { FastifyRequest } from 'fastify';

import { tusHeaders, UPLOADS_PATH } from '@contract/files/tus';
import type { Context } from '@server/platform/context';
import { HttpError, notFound } from '@server/platform/errors/HttpError';

import { bodyUntilAborted } from './requestBody';
import { UploadStore } from './UploadStore';

/** How long a running chunk may continue once another request wants the upload's lock. */
const TAKEOVER_MS = 100;

const passedHeaders = [...Object.values(tusHeaders), 'content-type', 'content-length'];

export interface TusResponse {
  status: number;
  headers: Record<string, string>;
}

/** Passes a request about the upload `id` to @tus/server. Error responses are thrown. */
export type TusHandler = (
  request: FastifyRequest,
  id?: string,
  method?: string,
) => Promise<TusResponse>;

export function createTusServer(context: Context): TusHandler {
  const server = new Server({
    path: UPLOADS_PATH,
    datastore: new UploadStore(context),
    locker: context.locker,
    lockDrainTimeout: TAKEOVER_MS,
    maxSize: context.settings.maxUploadBytes,
    relativeLocation: true,
    namingFunction: ({ url }) => url.slice(url.lastIndexOf('/') + 1),
    onResponseError: (_request, error) => Promise.reject(toThrowable(error)),
  });

  return async (request, id = '', method = request.method) => {
    const response = await server.handleWeb(toWebRequest(request, id, method));

    if (!response.ok) {
      throw new HttpError('malformed_request', (await response.text()).trim());
    }

    // Drop the other headers: CORS stays disabled, and `Connection: close` could lose the response.
    const headers = [...response.headers].filter(([name]) => /^(tus-|upload-|location)/.test(name));

    return { status: response.status, headers: Object.fromEntries(headers) };
  };
}

function toWebRequest(request: FastifyRequest, id: string, method: string): Request {
  const hasBody = method === 'POST' || method === 'PATCH';

  const headers = Object.entries(request.headers)
    .filter(([name, value]) => passedHeaders.includes(name) && value !== '')
    .map(([name, value]): [string, string] => [name, String(value)]);

  const init = {
    method,
    headers,
    body: hasBody ? bodyUntilAborted(request.raw) : null,
    duplex: 'half',
  };

  // Only the path is looked at.
  return new Request(`http://localhost${UPLOADS_PATH}/${id}`, init as RequestInit);
}

function toThrowable(error: Error | { status_code: number; body: string }): Error {
  if (!('status_code' in error)) {
    return error;
  }

  switch (error.status_code) {
    case ERRORS.FILE_NOT_FOUND.status_code:
      return notFound();

    case ERRORS.INVALID_OFFSET.status_code:
      return offsetMismatch();

    case ERRORS.ERR_SIZE_EXCEEDED.status_code:
      return beyondLength();

    default:
      return error === ERRORS.ABORTED ? offsetMismatch() : new Error(error.body);
  }
}

function offsetMismatch(): HttpError {
  return new HttpError('upload_offset_mismatch', 'Ask for the offset with HEAD, and go on.');
}

/** Not a 413, which would make a client retry with smaller chunks. */
export function beyondLength(): HttpError {
  return new HttpError('malformed_request', 'The body goes past the Upload-Length.');
}
