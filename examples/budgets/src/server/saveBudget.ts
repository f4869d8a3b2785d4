import {
  assertVersion,
  defineTexts,
  isCurrency,
  listGroups,
  newId,
  notFound,
  refusal,
  toMinorUnits,
  type Transaction,
  type User,
} from 'countersign/extension/server';

import type { BudgetInput } from '../contract';
import { texts } from '../texts';
import { readBalance, versionOfBudget } from './budgets';
import type { BudgetRow } from './tables';

const MAX_BUDGETS = 500;

const textsIn = defineTexts(texts);

type CallerTransaction = Transaction & { actor: User };

export async function addBudget(
  tx: CallerTransaction,
  input: BudgetInput,
): Promise<{ id: string }> {
  const row = await toRow(tx, newId(), input);

  if ((await tx.db.selectFrom('budgets').select('id').execute()).length >= MAX_BUDGETS) {
    throw refusal('groupId', textsIn(tx.actor.language)('tooMany', { limit: MAX_BUDGETS }));
  }

  await tx.db.insertInto('budgets').values(row).execute();

  return { id: row.id };
}

export async function changeBudget(
  tx: CallerTransaction,
  id: string,
  input: BudgetInput & { version: string },
): Promise<{ id: string }> {
  const { db, actor } = tx;
  const before = await db
    .selectFrom('budgets')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirstOrThrow(notFound);

  assertVersion(input.version, versionOfBudget(before));

  const row = await toRow(tx, id, input);
  const isInUse = (await readBalance(db, before)).left !== before.minorUnits;
  const fixed = (['currency', 'groupId'] as const).find((key) => row[key] !== before[key]);

  if (isInUse && fixed) {
    throw refusal(fixed, textsIn(actor.language)('inUse'));
  }

  await db.updateTable('budgets').set(row).where('id', '=', id).execute();

  return { id };
}

/** The transaction runs alone, so what this has checked stays true. */
async function toRow(
  { db, actor }: CallerTransaction,
  id: string,
  input: BudgetInput,
): Promise<BudgetRow> {
  const t = textsIn(actor.language);
  const { groupId, currency, startsOn, endsOn, onOverrun } = input;

  if (!(await listGroups(db)).some((group) => group.id === groupId)) {
    throw refusal('groupId', t('unknownGroup'));
  }

  if (!isCurrency(currency)) {
    throw refusal('currency', t('unknownCurrency'));
  }

  if (endsOn < startsOn) {
    throw refusal('endsOn', t('endsTooEarly'));
  }

  const overlapping = await db
    .selectFrom('budgets')
    .select('id')
    .where((where) => where.and({ groupId, currency }))
    .where('id', '!=', id)
    .where('startsOn', '<=', endsOn)
    .where('endsOn', '>=', startsOn)
    .executeTakeFirst();

  if (overlapping) {
    throw refusal('startsOn', t('overlaps'));
  }

  const minorUnits = toMinorUnits(input.amount, currency);

  return { id, groupId, minorUnits, currency, startsOn, endsOn, onOverrun };
}
