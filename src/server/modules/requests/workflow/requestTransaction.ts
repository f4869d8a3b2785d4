import type { FastifyRequest } from 'fastify';

import type { RequestDetail } from '@contract/requests/requestDetail';
import type { Context } from '@server/platform/context';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import type { ActorTransaction } from '@server/platform/transaction';

import { readRequest } from '../queries/readRequest';

/** Runs `apply` on the request in the URL, and returns the updated request. */
export function withRequestTransaction<Input>(
  context: Context,
  request: FastifyRequest & { params: { id: string } },
  apply: (tx: ActorTransaction, id: string, input: Input) => Promise<unknown>,
  input: Input,
): Promise<RequestDetail> {
  const { id } = request.params;

  return withCallerTransaction(context, request, async (tx) => {
    await apply(tx, id, input);

    return readRequest(tx.db, tx.actor, id);
  });
}
