import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

import type { FastifyReply } from 'fastify';

const compress = promisify(gzip);

/**
 * Safe from BREACH, which needs a secret and attacker-controlled text in one compressed body: a
 * page contains no token and reflects nothing from its URL, and its nonce is new each time.
 */
export async function sendCompressed(reply: FastifyReply, page: string): Promise<FastifyReply> {
  const accepted = reply.request.headers['accept-encoding']?.split(/\s*,\s*/);

  reply.header('vary', 'accept-encoding');

  return accepted?.includes('gzip')
    ? reply.header('content-encoding', 'gzip').send(await compress(page))
    : reply.send(page);
}
