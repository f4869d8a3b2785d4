import { readMemberships } from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import { notFound } from '@server/platform/errors/HttpError';
import type { Actor } from '@server/platform/transaction';

import { visibleTo } from '../access';
import { type Approval, type ApprovalState, currentStep, slotFor } from '../rules/approval';
import type { Step } from '../rules/step';
import type { RequestRow } from '../tables';
import { findAvailableApprovers } from './approvers';
import { findStuckIds } from './stuck';

export interface StoredApprovalState extends ApprovalState {
  row: RequestRow;
}

export function toApproval({
  authorId,
  status,
  steps,
}: Pick<RequestRow, 'authorId' | 'status' | 'steps'>): Approval {
  return { authorId, status, steps: JSON.parse(steps) as Step[] };
}

/** Loads a request's approval state. Throws not found if the actor may not see it. */
export async function readApprovalState(
  db: Database,
  actor: Actor,
  id: string,
): Promise<StoredApprovalState> {
  const row = await db
    .selectFrom('requests')
    .selectAll()
    .where('id', '=', id)
    .where(visibleTo(actor))
    .executeTakeFirstOrThrow(notFound);

  const approval = toApproval(row);
  const people = actor.isBarredFromDeciding ? [] : [actor, ...(actor.standsInFor ?? [])];
  const groups = currentStep(approval)?.groupIds?.length
    ? await readMemberships(
        db,
        people.map((person) => person.id),
      )
    : undefined;
  const isStuck = (await findStuckIds(db, [row])).includes(id);
  const available = isStuck ? await findAvailableApprovers(db, id) : [];

  return {
    row,
    actor,
    approval,
    slots: people.map((person) => slotFor(person, groups?.get(person.id) ?? [])),
    isStuck,
    availableIds: available.map((person) => person.id),
  };
}
