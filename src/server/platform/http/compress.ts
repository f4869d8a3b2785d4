import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

import type { FastifyReply, FastifyRequest } from 'fastify';

const gzipAsync = promisify(gzip);

/** A shorter body, such as an empty list, would hardly shrink. */
const MIN_LENGTH = 256;

/**
 * Fits a route's `onSend`. BREACH needs a secret and an attacker's text in one compressed body, so use it
 * only on a route whose response has no token and repeats nothing of its URL.
 */
export async function compress(
  request: FastifyRequest,
  reply: FastifyReply,
  body: unknown,
): Promise<unknown> {
  const accepted = request.headers['accept-encoding']?.split(/\s*,\s*/);

  reply.header('vary', 'accept-encoding');

  if (typeof body !== 'string' || body.length < MIN_LENGTH || !accepted?.includes('gzip')) {
    return body;
  }

  reply.header('content-encoding', 'gzip');

  return gzipAsync(body);
}
