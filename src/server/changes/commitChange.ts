import type { FastifyRequest } from 'fastify';
import * as z from 'zod/mini';

import { headers } from '@contract/headers';
import { textSchema } from '@contract/inputs/text';

import { sessionOf } from '../access/guard';
import type { Context } from '../context';
import { validate } from '../problems/validate';
import { digest } from '../secrets/tokens';
import type { Change } from './Change';
import { applyOnce } from './idempotency';
import { transact } from './transact';

const MAX_KEY_LENGTH = 255;

const keySchema = z.optional(textSchema(MAX_KEY_LENGTH).check(z.minLength(1)));

/**
 * The way a route writes: in one transaction, as the caller, and once per `Idempotency-Key`.
 *
 * `apply` must use only `change.db`, and return plain JSON, which is what a repeated call gets.
 * `input` tells one call from another; pass it where the body is a stream.
 */
export async function commitChange<Answer>(
  context: Context,
  request: FastifyRequest,
  apply: (change: Change) => Promise<Answer>,
  input: unknown = request.body,
): Promise<Answer> {
  const actor = sessionOf(request).user;
  const key = validate(keySchema, request.headers[headers.idempotencyKey], headers.idempotencyKey);

  return transact(context, (work) => {
    const change: Change = { ...work, actor };

    if (key === undefined) {
      return apply(change);
    }

    const fingerprint = digest(JSON.stringify([request.method, request.url, input]));

    return applyOnce(change, { key, fingerprint }, apply);
  });
}
