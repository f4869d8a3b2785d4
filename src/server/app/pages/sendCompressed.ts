import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

import type { FastifyReply } from 'fastify';

const compress = promisify(gzip);

/**
 * A compressed size can give a secret away (BREACH) if another site can put its guesses beside it.
 * A page holds no token and repeats nothing of its URL, and its nonce is new each time.
 */
export async function sendCompressed(reply: FastifyReply, page: string): Promise<FastifyReply> {
  const accepted = reply.request.headers['accept-encoding']?.split(/\s*,\s*/);

  reply.header('vary', 'accept-encoding');

  return accepted?.includes('gzip')
    ? reply.header('content-encoding', 'gzip').send(await compress(page))
    : reply.send(page);
}
