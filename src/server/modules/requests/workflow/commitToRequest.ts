import type { FastifyRequest } from 'fastify';

import type { RequestDetail } from '@contract/requests/requestDetail';
import type { Context } from '@server/app/openContext';
import type { Change } from '@server/platform/Change';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';

import { readRequest } from '../queries/readRequest';

/** Changes the request that the URL names, and answers with it as it then is. */
export function commitToRequest<Input>(
  context: Context,
  request: FastifyRequest & { params: { id: string } },
  apply: (change: Change, id: string, input: Input) => Promise<unknown>,
  input: Input,
): Promise<RequestDetail> {
  const { id } = request.params;

  return withCallerTransaction(context, request, async (change) => {
    await apply(change, id, input);

    return readRequest(change.db, change.actor, id);
  });
}
