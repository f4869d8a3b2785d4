import type { Reassignment } from '@contract/requests/requestInputs';
import { findActiveUser } from '@server/modules/users/users';
import type { Change } from '@server/platform/Change';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput } from '@server/platform/errors/HttpError';

import { couldSign } from '../rules/approval';
import { beginTransition, finishTransition } from './transition';

/** Gives the current step to one person, in place of those whom it named. */
export async function reassignRequest(
  change: Change,
  id: string,
  { version, userId, comment }: Reassignment,
): Promise<void> {
  const situation = await beginTransition(change, id, 'reassigned', version);
  const assignee = await findActiveUser(change.db, userId);

  if (!assignee || !couldSign(situation.approval, assignee)) {
    throw invalidInput([fieldError('userId', 'cannot_decide')]);
  }

  await finishTransition(change, situation, { kind: 'reassigned', assignee }, comment);
}
