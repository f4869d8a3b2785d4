import type { FastifyRequest } from 'fastify';

import type { RequestDetail } from '@contract/requests/requestDetail';
import { findActiveUser, withDelegations } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import { HttpError } from '@server/platform/errors/HttpError';
import { actorOf } from '@server/platform/http/access';
import { withCallerTransaction, type CallOptions } from '@server/platform/http/callerTransaction';
import { type ActorTransaction, lockKeys } from '@server/platform/transaction';

import { readRequest } from '../queries/readRequest';

/**
 * Runs a change to these requests beside changes to others. The caller was identified before the
 * transaction began, so this also makes sure that they have not lost their access since.
 */
export function withRequestsLocked<Result>(
  context: Context,
  request: FastifyRequest,
  ids: string[],
  apply: (tx: ActorTransaction) => Promise<Result>,
  options: Pick<CallOptions, 'input'> = {},
): Promise<Result> {
  async function lockAndApply(tx: ActorTransaction): Promise<Result> {
    await lockKeys(tx, ...ids.map((id) => `request:${id}`));

    const current = await findActiveUser(tx.db, tx.actor.id);

    if (
      current?.role !== tx.actor.role ||
      !tx.actor.permissions.every((each) => current.permissions.includes(each))
    ) {
      throw new HttpError('forbidden', 'Your access has just changed.');
    }

    return apply(tx.actor.standsInFor?.length ? await withCurrentDelegations(tx) : tx);
  }

  return withCallerTransaction(context, request, lockAndApply, { ...options, lock: 'shared' });
}

/** Reads the delegations again, as an absence may have been removed since the call was authorised. */
async function withCurrentDelegations(tx: ActorTransaction): Promise<ActorTransaction> {
  return {
    ...tx,
    actor: await withDelegations(tx.db, Object.assign({}, tx.actor, { standsInFor: [] }), tx.at),
  };
}

/** Runs `apply` on the request in the URL. The response is read afterwards, and is not stored. */
export async function withRequestTransaction<Input>(
  context: Context,
  request: FastifyRequest & { params: { id: string } },
  apply: (tx: ActorTransaction, id: string, input: Input) => Promise<unknown>,
  input: Input,
  options?: Pick<CallOptions, 'input'>,
): Promise<RequestDetail> {
  const { id } = request.params;

  await withRequestsLocked(
    context,
    request,
    [id],
    (tx) => apply(tx, id, input).then(() => null),
    options,
  );

  return readRequest(context.db, actorOf(request), id, context.now());
}
