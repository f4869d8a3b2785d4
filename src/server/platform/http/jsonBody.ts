import { isUtf8 } from 'node:buffer';

import type { FastifyInstance } from 'fastify';

import { limits } from '@contract/limits';

import { HttpError } from '../errors/HttpError';

/** Makes JSON the only kind of body, unless a route adds another. */
export function acceptJsonBodies(app: FastifyInstance): void {
  const parseJson = app.getDefaultJsonParser('error', 'error');

  app.removeAllContentTypeParsers();

  app.addContentTypeParser<Buffer>(
    'application/json',
    { parseAs: 'buffer' },
    (request, bytes, done) => {
      // Many clients send `Content-Type` on every call, even on a DELETE with no body.
      if (bytes.length === 0) {
        return done(null, undefined);
      }

      // Decoding leniently would store replacement characters in place of what was typed.
      if (!isUtf8(bytes)) {
        return done(new HttpError('malformed_request', 'JSON must be encoded as UTF-8.'));
      }

      return parseJson(request, bytes.toString(), done);
    },
  );

  app.addHook('preValidation', async (request) => {
    const limit = limits.jsonDepth;

    if (isDeeperThan(limit, request.body)) {
      throw new HttpError('malformed_request', `JSON may be nested at most ${limit} deep.`, {
        params: { limit },
      });
    }
  });
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) {
    return false;
  }

  return depth === 0 || Object.values(value).some((child) => isDeeperThan(depth - 1, child));
}
