import type { NewRequest } from '@contract/inputs/requests';
import { DEFAULT_CURRENCY, isCurrency, parseAmount } from '@contract/money';
import type { RequestDetail } from '@contract/requestDetail';

import type { Change } from '../changes/Change';
import { newId } from '../db/ids';
import type { Database } from '../db/tables';
import { toSearchText } from '../lists/search';
import { fieldFault } from '../problems/fieldFaults';
import { invalidInput } from '../problems/ProblemError';
import { attachFiles } from './attachments';
import { readRequest } from './readRequest';
import { recordEvent } from './timeline';

export async function fileRequest(change: Change, input: NewRequest): Promise<RequestDetail> {
  const { db, actor, at } = change;
  const {
    type,
    title,
    amount,
    currency = DEFAULT_CURRENCY,
    description = '',
    fileIds = [],
  } = input;
  const id = newId();

  await db
    .insertInto('requests')
    .values({
      id,
      minorUnits: toMinorUnits(amount, currency),
      number: await takeNumber(db),
      type,
      authorId: actor.id,
      title,
      description,
      searchText: toSearchText(title, description),
      currency,
      status: 'pending',
      version: 1,
      createdAt: at,
      updatedAt: at,
    })
    .execute();

  await attachFiles(change, id, fileIds);
  await recordEvent(change, id, 'filed');

  return readRequest(db, actor, id);
}

function toMinorUnits(amount: string, currency: string): number {
  if (!isCurrency(currency)) {
    throw invalidInput([fieldFault('currency', 'invalid')]);
  }

  const reading = parseAmount(amount, currency);

  if (!reading.ok) {
    throw invalidInput([fieldFault('amount', reading.code, reading.params)]);
  }

  return reading.minorUnits;
}

/** A counter rolls back with its transaction, so the numbers have no gaps for an auditor to query. */
async function takeNumber(db: Database): Promise<number> {
  const { value } = await db
    .updateTable('counters')
    .set((set) => ({ value: set('value', '+', 1) }))
    .where('name', '=', 'requests')
    .returning('value')
    .executeTakeFirstOrThrow();

  return value;
}
