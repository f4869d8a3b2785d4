import {
  defineTexts,
  type Events,
  listGroups,
  lockKeys,
  readRequest,
  refusal,
  type RequestEvent,
  toDecimal,
  toMinorUnits,
  type Transaction,
} from 'countersign/extension/server';

import { texts } from '../texts';
import { findBudgets, readBalance } from './budgets';

const textsIn = defineTexts(texts);

/** Refuses a filing that would overrun a budget that is set to refuse. */
export async function checkFiling(
  tx: Transaction,
  { id, actor, amount, currency }: Events['request.filing'],
): Promise<void> {
  if (amount === null) {
    return;
  }

  const filing = id ? await readRequest(tx.db, id) : { authorId: actor.id, createdAt: tx.at };
  const wanted = toMinorUnits(amount, currency);
  const budgets = (await findBudgets(tx.db, filing)).filter(
    (budget) => budget.currency === currency && budget.onOverrun === 'refuse',
  );

  // Held until the commit, so the next filing reads the balance with this one's charge in it.
  await lockKeys(tx, ...budgets.map((budget) => `budget:${budget.id}`));

  for (const budget of budgets) {
    const { left, held } = await readBalance(tx.db, budget, id);

    // A resubmission may always keep what it holds, even if the budget has since been cut.
    const most = Math.max(left, 0) + held;

    if (wanted > most) {
      const group = (await listGroups(tx.db)).find((each) => each.id === budget.groupId);
      const params = { group: group?.name ?? '', left: `${toDecimal(most, currency)} ${currency}` };

      throw refusal('amount', textsIn(actor.language)('wouldRefuse', params));
    }
  }
}

/** Charges the request to each of its budgets in its own currency, in place of earlier charges. */
export async function chargeRequest(tx: Transaction, event: RequestEvent): Promise<void> {
  const request = await readRequest(tx.db, event.id);
  const { id: requestId, amount, currency } = request;
  const budgets = (await findBudgets(tx.db, request)).filter((each) => each.currency === currency);

  await releaseRequest(tx, event);

  if (amount !== null && budgets.length > 0) {
    const minorUnits = toMinorUnits(amount, currency);

    await tx.db
      .insertInto('budgetCharges')
      .values(budgets.map(({ id }) => ({ budgetId: id, requestId, minorUnits })))
      .execute();
  }
}

export async function releaseRequest({ db }: Transaction, { id }: RequestEvent): Promise<void> {
  await db.deleteFrom('budgetCharges').where('requestId', '=', id).execute();
}
