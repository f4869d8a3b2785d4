import type { User } from '@contract/auth/session';
import type { Database } from '@server/platform/db/tables';
import type { ActorTransaction } from '@server/platform/transaction';

import { couldDecide, currentStep, isBarred, reassign } from '../../rules/approval';
import { direct, awaitedApproversOf, type Step, userIdOf } from '../../rules/step';
import { toApproval } from '../../store/approvalState';
import { saveApproval } from '../../store/saveApproval';
import { recordTimelineEntry } from '../../store/timeline';
import type { RequestRow } from '../../tables';
import { reliesOn } from '../stuckRequests';

/** The pending requests that name the user in a step that is still open, or need them otherwise. */
export async function findWorkOf(db: Database, user: User): Promise<RequestRow[]> {
  const recipientSets = db
    .selectFrom('audienceMembers')
    .select('audienceId')
    .where('member', 'in', [user.id, direct(user.id)]);
  const rows = await db
    .selectFrom('requests')
    .selectAll()
    .where('status', '=', 'pending')
    .where(({ or, eb }) =>
      or([
        eb('queueId', 'in', recipientSets),
        eb('readersId', 'in', recipientSets),
        reliesOn(user),
      ]),
    )
    .execute();

  return rows.filter((row) => !isBarred(toApproval(row), user.id));
}

/** Replaces the user with the successor in each step that the successor may decide. */
export async function handOverRequests(
  tx: ActorTransaction,
  user: User,
  successor: User,
): Promise<void> {
  for (const row of await findWorkOf(tx.db, user)) {
    const approval = toApproval(row);
    const isNeeded = await tx.db
      .selectFrom('requests')
      .select('id')
      .where('id', '=', row.id)
      .where(reliesOn(user))
      .executeTakeFirst();
    const steps = approval.steps.map((step) =>
      step.decision
        ? step
        : {
            ...step,
            ...replace(
              step,
              user.id,
              successor.id,
              step === currentStep(approval) && isNeeded !== undefined,
            ),
          },
    );

    if (
      couldDecide(approval, successor) &&
      JSON.stringify(steps) !== JSON.stringify(approval.steps)
    ) {
      await saveApproval(
        tx,
        row,
        { ...approval, steps },
        { version: row.version + 1, updatedAt: tx.at },
      );
      await recordTimelineEntry(tx, row.id, {
        kind: 'reassigned',
        assigneeId: successor.id,
        isGuest: true,
      });
    }
  }
}

function replace(step: Step, fromId: string, toId: string, isNeeded: boolean): Partial<Step> {
  const named = awaitedApproversOf(step).members.map(userIdOf);
  const swap = (member: string): string => (userIdOf(member) === fromId ? toId : member);

  // One person cannot fill two slots.
  if (named.includes(toId)) {
    return {};
  }

  if (step.pool || step.userIds.includes(fromId) || step.addedIds?.includes(fromId)) {
    return {
      userIds: step.userIds.map(swap),
      pool: step.pool?.map(swap),
      addedIds: step.addedIds?.map(swap),
    };
  }

  return isNeeded ? reassign(step, toId, fromId) : {};
}
