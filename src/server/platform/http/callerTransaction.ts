import type { FastifyRequest } from 'fastify';
import * as z from 'zod/mini';

import { headers } from '@contract/http/headers';
import { textSchema } from '@contract/http/textInputs';

import type { Context } from '../context';
import { SecretBox } from '../crypto/SecretBox';
import { digest } from '../crypto/tokens';
import { validate } from '../errors/validate';
import {
  type ActorTransaction,
  type Transaction,
  type TransactionOptions,
  withTransaction,
} from '../transaction';
import { actorOf } from './access';
import { applyOnce } from './idempotency';

const MAX_KEY_LENGTH = 255;

const keySchema = z.optional(textSchema(MAX_KEY_LENGTH).check(z.minLength(1)));

export interface CallOptions extends TransactionOptions {
  /** Tells one call from another. The default is the body; pass it where that is a stream. */
  input?: unknown;
  /** The result holds a secret, so it is stored in a form that only the key's holder can open. */
  isSecret?: boolean;
}

/**
 * The way a route writes: in one transaction, as the caller, and once per `Idempotency-Key`.
 *
 * `apply` must return plain JSON, which is stored for a week as what a repeated call gets. Keep it small.
 */
export function withCallerTransaction<Result>(
  context: Context,
  request: FastifyRequest,
  apply: (tx: ActorTransaction) => Promise<Result>,
  options: CallOptions = {},
): Promise<Result> {
  return withTransaction(context, (tx) => applyAsCaller(tx, request, apply, options), options);
}

/** For a route that opens its transaction in another way. */
export async function applyAsCaller<Result>(
  anonymous: Transaction,
  request: FastifyRequest,
  apply: (tx: ActorTransaction) => Promise<Result>,
  { input = request.body, isSecret }: CallOptions = {},
): Promise<Result> {
  const tx = { ...anonymous, actor: actorOf(request) };
  const key = validate(keySchema, request.headers[headers.idempotencyKey], headers.idempotencyKey);

  if (key === undefined) {
    return apply(tx);
  }

  const fingerprint = digest(JSON.stringify([request.method, request.url, input]));

  if (!isSecret) {
    return applyOnce(tx, { key, fingerprint }, apply);
  }

  // Opening it takes both the server's key and the idempotency key, of which only a hash is kept.
  const box = new SecretBox(key);
  const { secrets } = tx.context;
  const sealed = await applyOnce(tx, { key: digest(key), fingerprint }, async () =>
    secrets.seal(box.seal(JSON.stringify([await apply(tx)]), fingerprint), fingerprint),
  );

  return (JSON.parse(box.open(secrets.open(sealed, fingerprint), fingerprint)) as [Result])[0];
}
