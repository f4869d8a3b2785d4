import {
  type Database,
  listGroups,
  readGroupIds,
  toDecimal,
  versionOf,
} from 'countersign/extension/server';

import type { Budget } from '../contract';
import type { BudgetRow } from './tables';

/** A request counts where and when it was first filed. One that is being typed has no id yet. */
export interface Filing {
  id?: string;
  authorId: string;
  createdAt: number;
}

/** The budgets of the author's groups on that day, and any that the request is charged to. */
export async function findBudgets(
  db: Database,
  { id = '', authorId, createdAt }: Filing,
): Promise<BudgetRow[]> {
  const groupIds = await readGroupIds(db, authorId);
  const day = new Date(createdAt).toISOString().slice(0, 10);
  const charged = db.selectFrom('budgetCharges').select('budgetId').where('requestId', '=', id);

  return db
    .selectFrom('budgets')
    .selectAll()
    .where((where) =>
      where.or([
        where('id', 'in', charged),
        where.and([
          where.or(groupIds.map((groupId) => where('groupId', '=', groupId))),
          where('startsOn', '<=', day),
          where('endsOn', '>=', day),
        ]),
      ]),
    )
    .orderBy('id')
    .execute();
}

/** In minor units: what is left of the budget, and what this request holds of it. */
export async function readBalance(
  db: Database,
  budget: BudgetRow,
  requestId = '',
): Promise<{ left: number; held: number }> {
  const { spent, held } = await db
    .selectFrom('budgetCharges')
    .select(({ fn }) => [
      fn.sum<number | null>('minorUnits').as('spent'),
      fn.sum<number | null>('minorUnits').filterWhere('requestId', '=', requestId).as('held'),
    ])
    .where('budgetId', '=', budget.id)
    .executeTakeFirstOrThrow();

  return { left: budget.minorUnits - (spent ?? 0), held: held ?? 0 };
}

export async function describeBudgets(
  db: Database,
  rows: BudgetRow[],
  requestId?: string,
): Promise<Budget[]> {
  const groups = rows.length > 0 ? await listGroups(db) : [];
  const budgets: Budget[] = [];

  for (const row of rows) {
    const { left, held } = await readBalance(db, row, requestId);
    const decimal = (units: number): string =>
      (units < 0 ? '-' : '') + toDecimal(Math.abs(units), row.currency);

    budgets.push({
      ...row,
      groupName: groups.find(({ id }) => id === row.groupId)?.name ?? '',
      amount: decimal(row.minorUnits),
      left: decimal(left),
      available: decimal(left + held),
      isCharged: held > 0,
      version: versionOfBudget(row),
    });
  }

  return budgets;
}

export function versionOfBudget(row: BudgetRow): string {
  return versionOf([
    row.groupId,
    row.minorUnits,
    row.currency,
    row.startsOn,
    row.endsOn,
    row.onOverrun,
  ]);
}
