import type { Reassignment } from '@contract/inputs/requests';

import type { Change } from '../changes/Change';
import { fieldFault } from '../problems/fieldFaults';
import { invalidInput } from '../problems/ProblemError';
import { findActiveUser } from '../users/users';
import { couldSign } from './approval';
import { beginMove, finishMove } from './makeMove';

/** Gives the current step to one person, in place of those whom it named. */
export async function reassignRequest(
  change: Change,
  id: string,
  { version, userId, comment }: Reassignment,
): Promise<void> {
  const situation = await beginMove(change, id, 'reassigned', version);
  const assignee = await findActiveUser(change.db, userId);

  if (!assignee || !couldSign(situation.approval, assignee)) {
    throw invalidInput([fieldFault('userId', 'cannot_decide')]);
  }

  await finishMove(change, situation, { kind: 'reassigned', assignee }, comment);
}
