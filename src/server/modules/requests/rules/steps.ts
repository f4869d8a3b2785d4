import { parseAmount } from '@contract/requests/money';
import type { StepDefinition, TypeDefinition } from '@contract/requests/requestTypes';

import type { RequestRow } from '../tables';
import type { Step } from './approval';

type Price = Pick<RequestRow, 'minorUnits' | 'currency'>;

/** The steps that an amount calls for. */
export function stepsFor({ steps }: TypeDefinition, price: Price): Step[] {
  return steps
    .filter((step) => !isUnderThreshold(step, price))
    .map(({ name, roles, userIds }) => ({ name, roles, userIds }));
}

/** There are no exchange rates, so an amount in another currency is never known to be under it. */
function isUnderThreshold({ threshold }: StepDefinition, { minorUnits, currency }: Price): boolean {
  if (threshold?.currency !== currency || minorUnits === null) {
    return false;
  }

  const limit = parseAmount(threshold.amount, currency);

  return limit.ok && minorUnits < limit.minorUnits;
}
