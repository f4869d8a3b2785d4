import type { Reassignment } from '@contract/requests/requestInputs';
import { findActiveUser } from '@server/modules/users';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput } from '@server/platform/errors/HttpError';
import type { ActorTransaction } from '@server/platform/transaction';

import { couldSign } from '../rules/approval';
import { beginTransition, finishTransition } from './transition';

/** Reassigns the current step to one person, replacing its approvers. */
export async function reassignRequest(
  tx: ActorTransaction,
  id: string,
  { version, userId, comment }: Reassignment,
): Promise<void> {
  const state = await beginTransition(tx, id, 'reassigned', version);
  const assignee = await findActiveUser(tx.db, userId);

  if (!assignee || !couldSign(state.approval, assignee)) {
    throw invalidInput([fieldError('userId', 'cannot_decide')]);
  }

  await finishTransition(tx, state, { kind: 'reassigned', assignee }, comment);
}
