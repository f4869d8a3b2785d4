import type * as Public from 'countersign/extension/server';

import { isCurrency, parseAmount, toDecimal } from '@contract/requests/money';
import { translateBundled } from '@locales/bundledTexts';
import { toContent, visibleTo } from '@server/modules/requests';
import { findPeople, listGroups, readGroupIds } from '@server/modules/users';
import { newId } from '@server/platform/db/ids';
import type { Database } from '@server/platform/db/tables';
import { fieldError } from '@server/platform/errors/fieldErrors';
import { HttpError, invalidInput, notFound } from '@server/platform/errors/HttpError';
import { actorOf } from '@server/platform/http/access';
import { withCallerTransaction } from '@server/platform/http/callerTransaction';
import { assertVersion, versionOf } from '@server/platform/http/versions';
import { JobError } from '@server/platform/jobs/Job';
import { enqueue } from '@server/platform/jobs/queue';
import { type Actor, lockKeys, withTransaction } from '@server/platform/transaction';

type Surface = typeof Public;

/** These take a transaction or a database, of which an extension sees only a part. */
const narrowed = {
  actorOf,
  enqueue,
  findPeople,
  listGroups: async (db: Database) => (await listGroups(db)).map(({ id, name }) => ({ id, name })),
  lockKeys,
  readGroupIds,
  readRequest,
  withCallerTransaction,
  withTransaction,
};

/** `countersign/extension/server` at run time. */
export const serverSurface = {
  ...narrowed,
  ...({
    JobError,
    assertVersion,
    defineTexts: translateBundled,
    forbidden: (detail) => new HttpError('forbidden', detail),
    isCurrency,
    newId,
    notFound,
    refusal: (field, message) => invalidInput([{ field, code: 'refused', message }]),
    toDecimal,
    toMinorUnits,
    versionOf,
  } satisfies Omit<Surface, keyof typeof narrowed>),
};

async function readRequest(
  db: Database,
  id: string,
  reader?: Actor,
): Promise<Public.StoredRequest> {
  const query = db.selectFrom('requests').selectAll().where('id', '=', id);
  const row = await (reader ? query.where(visibleTo(reader)) : query).executeTakeFirstOrThrow(
    notFound,
  );
  const { number, type, authorId, status, createdAt } = row;

  return { ...toContent(row), id, number, type, authorId, status, createdAt };
}

function toMinorUnits(amount: string, currency: string, field = 'amount'): number {
  const reading = parseAmount(amount, currency);

  if (!reading.ok) {
    throw invalidInput([fieldError(field, reading.code, reading.params)]);
  }

  return reading.minorUnits;
}
