import { type Expression, expressionBuilder, type SqlBool } from 'kysely';

import type { RequestFilter } from '@contract/inputs/requests';

import type { Tables } from '../db/tables';
import { endOfDay, startOfDay } from '../lists/calendar';
import { holdsWord, wordsOf } from '../lists/search';

const where = expressionBuilder<Tables, 'requests'>();

const NUMBER = /^#?(\d{1,9})$/;

export function matchesFilter(filter: RequestFilter): Expression<SqlBool> {
  const { type, status, authorId, currency, from, to, timeZone, minAmount, maxAmount } = filter;

  const conditions = [
    type && where('requests.type', '=', type),
    status && where('requests.status', '=', status),
    authorId && where('requests.authorId', '=', authorId),
    currency && where('requests.currency', '=', currency),
    from && where('requests.createdAt', '>=', startOfDay(from, timeZone)),
    to && where('requests.createdAt', '<=', endOfDay(to, timeZone)),
    minAmount && where('requests.faceValue', '>=', Number(minAmount)),
    maxAmount && where('requests.faceValue', '<=', Number(maxAmount)),
    (minAmount ?? maxAmount ?? currency) && where('requests.minorUnits', 'is not', null),
    ...wordsOf(filter.q).map(mentions),
  ];

  return where.and(conditions.filter((condition) => typeof condition === 'object'));
}

/** The word is in the request's texts or its author's name, or is its number. */
function mentions(word: string): Expression<SqlBool> {
  const number = NUMBER.exec(word)?.[1];
  const authors = where
    .selectFrom('users')
    .select('users.id')
    .where(holdsWord('users.searchText', word));

  return where.or([
    holdsWord('requests.searchText', word),
    where('requests.authorId', 'in', authors),
    ...(number ? [where('requests.number', '=', Number(number))] : []),
  ]);
}
