import { findWithReports } from '@server/modules/users';
import { inList } from '@server/platform/db/inList';
import { emit, type Events } from '@server/platform/events/events';
import type { Transaction } from '@server/platform/transaction';

import { currentStep } from '../../rules/approval';
import { userIdOf } from '../../rules/step';
import { toApproval } from '../../store/approvalState';
import { routeApproval } from '../../store/organisation';
import { saveApproval } from '../../store/saveApproval';

/** Sends each waiting manager's step to whoever is the manager now. */
export async function rerouteRequests(
  tx: Transaction,
  { userIds, actor }: Events['reportingLines.changed'],
): Promise<void> {
  const { db } = tx;
  const rows = await db
    .selectFrom('requests')
    .selectAll()
    .where('authorId', 'in', inList(db, await findWithReports(db, userIds)))
    .where('status', '=', 'pending')
    .where('steps', 'like', '%"manager":%')
    .execute();

  for (const row of rows) {
    const approval = toApproval(row);
    const routed = await routeApproval(db, approval);
    const routedTo = currentStep(routed)?.routedTo;

    if (routedTo !== currentStep(approval)?.routedTo) {
      await saveApproval(tx, row, routed);
      await emit(tx, 'request.rerouted', {
        id: row.id,
        actor,
        assigneeId: routedTo && userIdOf(routedTo),
      });
    }
  }
}
