import type { FastifyRequest } from 'fastify';

import type { RequestDetail } from '@contract/requestDetail';

import type { Change } from '../changes/Change';
import { commitChange } from '../changes/commitChange';
import type { Context } from '../context';
import { readRequest } from './readRequest';

/** Changes the request that the URL names, and answers with it as it then is. */
export function commitToRequest<Input>(
  context: Context,
  request: FastifyRequest & { params: { id: string } },
  apply: (change: Change, id: string, input: Input) => Promise<unknown>,
  input: Input,
): Promise<RequestDetail> {
  const { id } = request.params;

  return commitChange(context, request, async (change) => {
    await apply(change, id, input);

    return readRequest(change.db, change.actor, id);
  });
}
