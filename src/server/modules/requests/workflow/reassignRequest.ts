import type { User } from '@contract/auth/session';
import { organisationLimits } from '@contract/organisationLimits';
import type { AddedApprover, Reassignment } from '@contract/requests/requestInputs';
import { findActiveUser } from '@server/modules/users';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { invalidInput } from '@server/platform/errors/HttpError';
import type { ActorTransaction, Transaction } from '@server/platform/transaction';

import {
  type ApprovalState,
  couldDecide,
  currentStep,
  isBarred,
  approverToReplace,
} from '../rules/approval';
import { awaitedApproversOf, userIdOf } from '../rules/step';
import { findAvailableApprovers } from '../store/approvers';
import { beginTransition, finishTransition } from './transition';

/** Gives the current step, or one slot in its quorum, to one person. */
export async function reassignRequest(
  tx: ActorTransaction,
  id: string,
  { version, userId, fromUserId, comment }: Reassignment,
): Promise<void> {
  const state = await beginTransition(tx, id, 'reassigned', version);
  const step = currentStep(state.approval);
  const assignee = await readAssignee(tx, state, userId);

  if (step && awaitedApproversOf(step).needed > 1) {
    const awaitedIds = awaitedApproversOf({ ...step, escalatedTo: [] })
      .members.map(userIdOf)
      .filter((each) => !isBarred(state.approval, each));

    if (awaitedIds.includes(userId)) {
      throw invalidInput([fieldError('userId', 'taken')]);
    }

    // If all must approve, the assignee must replace one of them, or any one could be skipped.
    if (
      step.quorum === 'all' &&
      awaitedIds.length >= awaitedApproversOf(step).needed &&
      !awaitedIds.includes(approverToReplace(state, fromUserId) ?? '')
    ) {
      throw invalidInput([fieldError('fromUserId', 'required')]);
    }
  }

  await finishTransition(tx, state, { kind: 'reassigned', assignee, fromId: fromUserId }, comment);
}

/** The added person must approve too, on top of the step's quorum. */
export async function addApprover(
  tx: ActorTransaction,
  id: string,
  { version, userId, comment }: AddedApprover,
): Promise<void> {
  const state = await beginTransition(tx, id, 'signerAdded', version);
  const { addedIds = [] } = currentStep(state.approval) ?? {};
  const assignee = await readAssignee(tx, state, userId);
  const approvers = await findAvailableApprovers(tx.db, id);
  const isIndispensable =
    approvers.length <= state.row.needed && approvers.some((approver) => approver.id === userId);

  if (userId === tx.actor.id || addedIds.includes(userId) || isIndispensable) {
    throw invalidInput([fieldError('userId', 'taken')]);
  }

  if (addedIds.length >= organisationLimits.addedApprovers) {
    throw invalidInput([
      fieldError('userId', 'too_many', { limit: organisationLimits.addedApprovers }),
    ]);
  }

  await finishTransition(tx, state, { kind: 'signerAdded', assignee }, comment);
}

async function readAssignee(
  { db }: Transaction,
  { approval }: ApprovalState,
  userId: string,
): Promise<User> {
  const assignee = await findActiveUser(db, userId);

  if (!assignee || !couldDecide(approval, assignee)) {
    throw invalidInput([fieldError('userId', 'cannot_decide')]);
  }

  return assignee;
}
