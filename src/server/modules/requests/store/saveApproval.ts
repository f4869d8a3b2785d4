import { readCalendar } from '@server/modules/users';
import { emit } from '@server/platform/events/events';
import type { Transaction } from '@server/platform/transaction';

import { recipientSetIdOf, saveRecipients } from '../recipients';
import { type Approval, changeCurrentStep, currentStep } from '../rules/approval';
import { scheduleOf, startClock } from '../rules/clock';
import { awaitedApproversOf, readersOf } from '../rules/step';
import type { RequestRow } from '../tables';
import { toApproval } from './approvalState';
import { routeApproval } from './organisation';
import { addQueueTotals, queueTotalsOf } from './queueTotals';
import { markIfStuck } from './stuck';

type ApprovalColumns = Pick<
  RequestRow,
  'status' | 'steps' | 'queueId' | 'needed' | 'dueAt' | 'remindAt'
>;

/** Opens the current step if it is new, and works out the columns that follow from it. */
export async function prepareApproval(
  { db, at }: Transaction,
  unrouted: Approval,
): Promise<{ approval: Approval; columns: ApprovalColumns }> {
  const approval = changeCurrentStep(await routeApproval(db, unrouted), (step) =>
    startClock(step, at),
  );
  const step = currentStep(approval);
  const queue = step && awaitedApproversOf(step);

  return {
    approval,
    columns: {
      status: approval.status,
      steps: JSON.stringify(approval.steps),
      queueId: queue ? await saveRecipients(db, queue.members) : null,
      needed: queue?.needed ?? 1,
      ...(step?.deadline
        ? scheduleOf(step, await readCalendar(db), at)
        : { dueAt: null, remindAt: null }),
    },
  };
}

/** The one way in which a stored request's approval changes. It keeps lists and totals in step. */
export async function saveApproval(
  tx: Transaction,
  row: RequestRow,
  next: Approval,
  more: Partial<RequestRow> = {},
): Promise<Approval> {
  const { db } = tx;
  const before = toApproval(row);
  const { approval, columns } = await prepareApproval(tx, next);
  const readers = readersOf(approval.steps);

  // Not compared with `readersId`: an old reassignment changed its step without updating that.
  const hasNewReaders =
    more.round !== undefined ||
    recipientSetIdOf(readers) !== recipientSetIdOf(readersOf(before.steps));
  const isSameClock =
    more.round === undefined &&
    columns.dueAt === row.dueAt &&
    before.steps.findIndex(({ decision }) => !decision) ===
      approval.steps.findIndex(({ decision }) => !decision);

  await db
    .updateTable('requests')
    .set({
      ...columns,
      ...(isSameClock && { remindAt: row.remindAt }),
      ...(hasNewReaders && { readersId: await saveRecipients(db, readers) }),
      ...more,
    })
    .where('id', '=', row.id)
    .execute();

  await markIfStuck(db, row.id);
  await addQueueTotals(tx, queueTotalsOf({ ...before, queueId: row.queueId }, -1));
  await addQueueTotals(tx, queueTotalsOf({ ...approval, queueId: columns.queueId }, 1));

  if (hasNewReaders) {
    await emit(tx, 'request.readersChanged', { id: row.id, formerReadersId: row.readersId });
  }

  return approval;
}
