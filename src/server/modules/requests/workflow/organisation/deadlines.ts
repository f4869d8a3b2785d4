import { sql, type SqlBool } from 'kysely';

import { limits } from '@contract/limits';
import {
  addWorkingTime,
  isWorkingTime,
  readAccount,
  readCalendar,
  readManagerChain,
  toUser,
  workdayMs,
} from '@server/modules/users';
import type { Database } from '@server/platform/db/tables';
import { emit } from '@server/platform/events/events';
import type { Job } from '@server/platform/jobs/Job';
import { lockKeys, type Transaction, withTransaction } from '@server/platform/transaction';

import { type Approval, changeCurrentStep, currentStep, isBarred } from '../../rules/approval';
import { scheduleOf } from '../../rules/clock';
import { direct } from '../../rules/step';
import { toApproval } from '../../store/approvalState';
import { findAvailableApprovers } from '../../store/approvers';
import { findMembers } from '../../store/organisation';
import { saveApproval } from '../../store/saveApproval';
import { recordTimelineEntry } from '../../store/timeline';
import type { RequestRow } from '../../tables';

const BATCH_ROWS = 200;

/** Each reminder moves `remindAt` in the transaction that queues it, so it is sent once. */
export const deadlinesJob: Job = {
  name: 'requests.deadlines',
  everyMs: 60_000,
  async run(context, _job, signal) {
    const { db, now } = context;

    while (!signal.aborted) {
      const due = await db
        .selectFrom('requests')
        .select('id')
        .where('remindAt', '<=', now())
        .limit(BATCH_ROWS)
        .execute();

      if (due.length === 0 || !isWorkingTime(await readCalendar(db), now())) {
        return;
      }

      for (const { id } of due) {
        await withTransaction(context, (tx) => remind(tx, id), { lock: 'shared' });
      }
    }
  },
};

async function remind(tx: Transaction, id: string): Promise<void> {
  const { db, at } = tx;

  await lockKeys(tx, `request:${id}`);

  const calendar = await readCalendar(db);
  const row = await db
    .selectFrom('requests')
    .selectAll()
    .where('id', '=', id)
    .where('remindAt', '<=', at)
    .executeTakeFirst();

  if (!row?.dueAt || !isWorkingTime(calendar, at)) {
    return;
  }

  const isOverdue = row.dueAt <= at;
  const dayAfter = (instant: number): number =>
    addWorkingTime(calendar, instant, workdayMs(calendar));

  await emit(tx, 'request.reminded', { id, isOverdue });

  if (dayAfter(row.dueAt) <= at) {
    await escalate(tx, row);
  }

  await db
    .updateTable('requests')
    .set({ remindAt: isOverdue ? dayAfter(at) : row.dueAt })
    .where('id', '=', id)
    .execute();
}

/** Adds candidates, once for each step. It never decides anything. */
async function escalate(tx: Transaction, row: RequestRow): Promise<void> {
  const { db } = tx;
  const approval = toApproval(row);
  const step = currentStep(approval);

  if (!step?.deadline || step.escalatedTo) {
    return;
  }

  const { escalateToManager, escalateToIds = [] } = step.deadline;
  const approverIds = (await findAvailableApprovers(db, row.id)).map(({ id }) => id);
  const managerIds = escalateToManager ? await findManagersOf(db, approval, approverIds) : [];
  const people = (await findMembers(db, [...managerIds.map(direct), ...escalateToIds])).filter(
    ({ id, canDecide }) => canDecide && !isBarred(approval, id) && !approverIds.includes(id),
  );

  if (people.length === 0) {
    return;
  }

  const escalatedTo = people.map(({ id }) => (managerIds.includes(id) ? direct(id) : id));
  const actor = toUser(await readAccount(db, row.authorId));

  await saveApproval(
    tx,
    row,
    changeCurrentStep(approval, () => ({ escalatedTo })),
  );

  for (const { id } of people) {
    await recordTimelineEntry({ ...tx, actor }, row.id, {
      kind: 'escalated',
      step: step.name,
      assigneeId: id,
    });
  }
}

/** The nearest manager of each approver. */
async function findManagersOf(
  db: Database,
  approval: Approval,
  userIds: string[],
): Promise<string[]> {
  const managerIds: string[] = [];

  for (const userId of userIds.slice(0, limits.stepNames)) {
    const manager = (await readManagerChain(db, userId)).find(
      ({ id, isActive }) => isActive && !isBarred(approval, id),
    );

    managerIds.push(...(manager ? [manager.id] : []));
  }

  return managerIds;
}

/** A new holiday moves the deadlines that are already running. */
export async function rescheduleDeadlines({ db, at }: Transaction): Promise<void> {
  const calendar = await readCalendar(db);
  const rows = await db
    .selectFrom('requests')
    .select(['id', 'authorId', 'status', 'steps', 'dueAt', 'remindAt'])
    .where(sql<SqlBool>`due_at is not null`)
    .execute();

  for (const row of rows) {
    const step = currentStep(toApproval(row));
    const schedule = step && scheduleOf(step, calendar, at);

    if (schedule?.dueAt && schedule.dueAt !== row.dueAt) {
      // One that stays overdue has had its reminder.
      const remindAt =
        schedule.dueAt <= at && (row.dueAt ?? 0) <= at ? row.remindAt : schedule.remindAt;

      await db
        .updateTable('requests')
        .set({ ...schedule, remindAt })
        .where('id', '=', row.id)
        .execute();
    }
  }
}
