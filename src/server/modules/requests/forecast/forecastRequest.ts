import { isDeepStrictEqual } from 'node:util';

import type { Facts } from '@contract/requests/conditions';
import type { Forecast, ListedRequest } from '@contract/requests/forecast';
import { isDecimal } from '@contract/requests/kinds/comparisons';
import type { ForecastInput } from '@contract/requests/requestInputs';
import { readGroupIds } from '@server/modules/users';
import type { Context } from '@server/platform/context';
import type { Database } from '@server/platform/db/tables';
import { DAY_MS } from '@server/platform/durations';
import { toSearchText } from '@server/platform/lists/search';
import type { Actor } from '@server/platform/transaction';

import { visibleTo } from '../access';
import { stepsFor } from '../rules/steps';
import { readApprovalState } from '../store/approvalState';
import { readType } from '../types/readTypes';
import { readDefinition } from '../types/revisions';
import { Forecaster } from './Forecaster';

const DUPLICATE_WINDOW_MS = 30 * DAY_MS;
const CANDIDATES = 50;
const SHOWN_DUPLICATES = 3;

/** Who would have to approve a form as it stands, and which requests it may repeat. */
export async function forecastRequest(
  { db, now }: Context,
  user: Actor,
  input: ForecastInput,
): Promise<Forecast> {
  const { definition: policy } = await readType(db, input.type);
  const edited =
    input.requestId === undefined ? undefined : await readApprovalState(db, user, input.requestId);
  const form = edited ? await readDefinition(db, edited.row) : policy;
  const facts: Facts = {
    ...input,
    amount: input.amount || null,
    currency: input.currency ?? form.defaultCurrency,
    groupIds: await readGroupIds(db, user.id),
  };

  return {
    steps: await new Forecaster(db).walk(user.id, stepsFor(policy, facts, form)),
    duplicates: await findDuplicates(db, user, { ...input, ...facts }, now()),
  };
}

/** Recent requests that the user may read, with the same amount and the same title or fields. */
async function findDuplicates(
  db: Database,
  user: Actor,
  typed: Facts & Pick<ForecastInput, 'type' | 'requestId'>,
  now: number,
): Promise<ListedRequest[]> {
  const { amount, currency } = typed;
  const hasFields = Object.keys(typed.fields).length > 0;

  if (amount !== null && !isDecimal(amount)) {
    return [];
  }

  const rows = await db
    .selectFrom('requests')
    .select(['id', 'number', 'reference', 'title', 'fields'])
    .where((where) =>
      amount === null
        ? where('authorId', '=', user.id).and('minorUnits', 'is', null)
        : where('faceValue', '=', Number(amount)).and('currency', '=', currency),
    )
    .where('type', '=', typed.type)
    .where('createdAt', '>=', now - DUPLICATE_WINDOW_MS)
    .where('status', 'not in', ['rejected', 'withdrawn', 'cancelled'])
    .where('id', '!=', typed.requestId ?? '')
    .where(visibleTo(user))
    .orderBy('id', 'desc')
    .limit(CANDIDATES)
    .execute();

  return rows
    .filter(({ title, fields }) => {
      const hasSameTitle = toSearchText(title) === toSearchText(typed.title);
      const hasSameFields = isDeepStrictEqual(JSON.parse(fields), { ...typed.fields });

      // The same title alone is not enough: two leave requests may share one.
      return amount === null && hasFields
        ? hasSameFields
        : hasSameTitle || (hasFields && hasSameFields);
    })
    .slice(0, SHOWN_DUPLICATES)
    .map((row) => ({ ...row, reference: row.reference ?? undefined }));
}
