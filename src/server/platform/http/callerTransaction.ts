import type { FastifyRequest } from 'fastify';
import * as z from 'zod/mini';

import { headers } from '@contract/http/headers';
import { textSchema } from '@contract/http/textInputs';
import type { Context } from '@server/app/openContext';
import { sessionOf } from '@server/modules/auth/guard';

import type { Change } from '../Change';
import { digest } from '../crypto/tokens';
import { validate } from '../errors/validate';
import { withTransaction } from '../transaction';
import { applyOnce } from './idempotency';

const MAX_KEY_LENGTH = 255;

const keySchema = z.optional(textSchema(MAX_KEY_LENGTH).check(z.minLength(1)));

/**
 * The way a route writes: in one transaction, as the caller, and once per `Idempotency-Key`.
 *
 * `apply` must use only `change.db`, and return plain JSON, which is what a repeated call gets.
 * `input` tells one call from another; pass it where the body is a stream.
 */
export async function withCallerTransaction<Answer>(
  context: Context,
  request: FastifyRequest,
  apply: (change: Change) => Promise<Answer>,
  input: unknown = request.body,
): Promise<Answer> {
  const actor = sessionOf(request).user;
  const key = validate(keySchema, request.headers[headers.idempotencyKey], headers.idempotencyKey);

  return withTransaction(context, (work) => {
    const change: Change = { ...work, actor };

    if (key === undefined) {
      return apply(change);
    }

    const fingerprint = digest(JSON.stringify([request.method, request.url, input]));

    return applyOnce(change, { key, fingerprint }, apply);
  });
}
