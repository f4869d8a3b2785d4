import type { FastifyRequest } from 'fastify';
import * as z from 'zod/mini';

import { headers } from '@contract/http/headers';
import { textSchema } from '@contract/http/textInputs';

import type { Context } from '../context';
import { digest } from '../crypto/tokens';
import { validate } from '../errors/validate';
import { type ActorTransaction, withTransaction } from '../transaction';
import { actorOf } from './access';
import { applyOnce } from './idempotency';

const MAX_KEY_LENGTH = 255;

const keySchema = z.optional(textSchema(MAX_KEY_LENGTH).check(z.minLength(1)));

/**
 * The way a route writes: in one transaction, as the caller, and once per `Idempotency-Key`.
 *
 * `apply` must use only `tx.db`, and return plain JSON, which is what a repeated call gets.
 * `input` tells one call from another; pass it where the body is a stream.
 */
export async function withCallerTransaction<Result>(
  context: Context,
  request: FastifyRequest,
  apply: (tx: ActorTransaction) => Promise<Result>,
  input: unknown = request.body,
): Promise<Result> {
  const actor = actorOf(request);
  const key = validate(keySchema, request.headers[headers.idempotencyKey], headers.idempotencyKey);

  return withTransaction(context, (tx) => {
    if (key === undefined) {
      return apply({ ...tx, actor });
    }

    const fingerprint = digest(JSON.stringify([request.method, request.url, input]));

    return applyOnce({ ...tx, actor }, { key, fingerprint }, apply);
  });
}
