import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';

import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';

import { sharedErrorStatuses, type ErrorStatuses, type Problem } from '@contract/http/errors';
import { headers } from '@contract/http/headers';

import { newId } from '../db/ids';
import { errorCodeOf } from '../errors/errorCode';
import { notFound, HttpError, tooLarge } from '../errors/HttpError';

export const PROBLEM_MEDIA_TYPE = 'application/problem+json';

const POSTGRES_DISK_FULL = '53100';

/** Sends any error, ours or not, as an RFC 9457 problem document. */
export function sendProblem(
  statuses: ErrorStatuses,
  error: FastifyError,
  request: FastifyRequest,
  reply: FastifyReply,
): void {
  const problem = toDocument(
    toHttpError(error, request.routeOptions.bodyLimit),
    request.id,
    statuses,
  );

  if (problem.status >= 500) {
    request.log.error({ req: request, err: error }, 'A call failed.');
  }

  if (problem.status === 429) {
    reply.header('retry-after', problem.params?.seconds);
  }

  if (problem.code === 'unavailable') {
    reply.header('retry-after', 1);
  }

  // Closing the connection while the caller is still sending would lose this response.
  reply.removeHeader('connection');
  request.raw.unpipe().resume();

  // No hook has run for a URL that cannot be routed.
  reply.header(headers.requestId, request.id);
  reply.code(problem.status).type(PROBLEM_MEDIA_TYPE).send(JSON.stringify(problem));
}

/** For bytes that Node could not read as HTTP, where there is no request to reply to. */
export function sendProblemOnSocket(error: Error, socket: Socket): void {
  const detail = `The request could not be read (${errorCodeOf(error)}).`;
  const id = newId();
  const body = JSON.stringify(toDocument(new HttpError('malformed_request', detail), id));

  const head = [
    'HTTP/1.1 400 Bad Request',
    'Connection: close',
    `${headers.requestId}: ${id}`,
    `Content-Type: ${PROBLEM_MEDIA_TYPE}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];

  if (socket.writable) {
    socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  }

  socket.destroy();
}

function toHttpError(error: FastifyError, bodyLimit: number): HttpError {
  if (error instanceof HttpError) {
    return error;
  }

  switch (error.code) {
    case 'FST_ERR_CTP_BODY_TOO_LARGE':
      return tooLarge('The body', bodyLimit);

    case 'FST_ERR_CTP_INVALID_MEDIA_TYPE':
      return new HttpError('unsupported_media_type', 'This Content-Type is not accepted here.');

    case 'FST_ERR_MAX_PARAM_LENGTH':
      return notFound();

    case 'STORAGE_UNAVAILABLE':
      return new HttpError('unavailable', 'The file storage is away. Try again in a moment.');

    case 'STORAGE_REFUSED':
      return new HttpError(
        'storage_refused',
        'The file storage refuses this. `countersign doctor` says why.',
      );
    case 'ENOSPC':
    case 'EDQUOT':
    case 'SQLITE_FULL':
    case POSTGRES_DISK_FULL:
      return new HttpError('disk_full', "The server's disk is full. Try again once it has room.");

    default:
      return error.statusCode !== undefined && error.statusCode < 500
        ? new HttpError('malformed_request', error.message)
        : new HttpError('internal', 'The server failed. Its log has the cause under this id.');
  }
}

function toDocument(
  { code, message, details }: HttpError,
  requestId: string,
  statuses: ErrorStatuses = sharedErrorStatuses,
): Problem {
  const status = statuses[code] ?? sharedErrorStatuses.internal;
  const title = STATUS_CODES[status] ?? code;

  return { type: 'about:blank', title, status, code, detail: message, requestId, ...details };
}
