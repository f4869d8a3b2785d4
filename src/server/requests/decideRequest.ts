import type { Decision } from '@contract/inputs/requests';
import type { RequestDetail } from '@contract/requestDetail';
import type { User } from '@contract/session';

import type { Change } from '../changes/Change';
import { ProblemError } from '../problems/ProblemError';
import { waitingFor } from './access';
import { readRequest } from './readRequest';
import { recordEvent } from './timeline';

const outcomes = { approve: 'approved', reject: 'rejected', return: 'returned' } as const;

export async function decideRequest(
  change: Change,
  id: string,
  { decision, version, comment }: Decision,
): Promise<RequestDetail> {
  const { db, actor, at } = change;
  const status = outcomes[decision];

  // The checks are part of the write, so of two decisions at once only one finds the row.
  const decided = await db
    .updateTable('requests')
    .set({ status, version: version + 1, updatedAt: at })
    .where('id', '=', id)
    .where('version', '=', version)
    .where(waitingFor(actor))
    .returning('id')
    .executeTakeFirst();

  if (!decided) {
    throw explainRefusal(await readRequest(db, actor, id), actor);
  }

  await recordEvent(change, id, status, comment);

  return readRequest(db, actor, id);
}

function explainRefusal(
  { author, status, timeline, can }: RequestDetail,
  actor: User,
): ProblemError {
  if (author.id === actor.id) {
    return new ProblemError('own_request', 'Nobody may decide their own request.');
  }

  const decider = timeline.findLast(({ kind }) => kind === status)?.actor;

  if (decider) {
    return new ProblemError(
      'already_decided',
      `${decider.name} has already ${status} this request.`,
      {
        params: { name: decider.name, status },
      },
    );
  }

  return can.decide
    ? new ProblemError('stale_version', 'The request has changed since you read it.')
    : new ProblemError('forbidden', 'This request does not wait for you.');
}
