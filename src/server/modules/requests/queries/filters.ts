import { type Expression, expressionBuilder, type SqlBool } from 'kysely';

import type { RequestFilter } from '@contract/requests/requestInputs';
import type { Tables } from '@server/platform/db/tables';
import { endOfDay, startOfDay } from '@server/platform/lists/calendar';

const where = expressionBuilder<Tables, 'requests'>();

/** One condition for each filter that is set, except the search. */
export function conditionsOf(filter: RequestFilter, now: number): Expression<SqlBool>[] {
  const { type, status, authorId, currency, from, to, timeZone, minAmount, maxAmount } = filter;

  const conditions = [
    filter.overdue && where('requests.dueAt', '<=', now),
    type && where('requests.type', '=', type),
    status && where('requests.status', '=', status),
    authorId && where('requests.authorId', '=', authorId),
    currency && where('requests.currency', '=', currency),
    from && where('requests.createdAt', '>=', startOfDay(from, timeZone)),
    to && where('requests.createdAt', '<=', endOfDay(to, timeZone)),
    minAmount && where('requests.faceValue', '>=', Number(minAmount)),
    maxAmount && where('requests.faceValue', '<=', Number(maxAmount)),
    (minAmount ?? maxAmount ?? currency) && where('requests.minorUnits', 'is not', null),
  ];

  return conditions.filter((condition) => typeof condition === 'object');
}
