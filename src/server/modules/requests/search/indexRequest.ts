import { setImmediate } from 'node:timers/promises';

import { insertMany } from '@server/platform/db/insertMany';
import type { Database } from '@server/platform/db/tables';
import type { Job } from '@server/platform/jobs/Job';
import { enqueue } from '@server/platform/jobs/queue';
import { toSearchText, withPlainPunctuation } from '@server/platform/lists/search';
import { withTransaction } from '@server/platform/transaction';

import type { RequestEventRow, RequestRow, RequestTextRow } from '../tables';
import { toCodes } from './characterCodes';
import {
  amountToken,
  definitionColumn,
  offsets,
  type Searched,
  searchFormsOf,
  textId,
  valuesOf,
} from './requestTexts';

const BATCH_SIZE = 100;
const BATCHES_PER_JOB = 200;

const toText = (forms: string[]): string => [...new Set(forms)].join('\n');

/** A query is also tried with plain punctuation, so the forms that have it are enough. */
const formsToStore = (text: string): string[] => searchFormsOf(text).map(withPlainPunctuation);

const CONTENT_OFFSETS = [offsets.amounts, offsets.words, offsets.words + offsets.codes];

const COLUMNS = ['id', 'number', 'round', 'title', 'description', 'fields', 'currency'] as const;

type Indexed = Searched & Pick<RequestRow, 'id' | 'number' | 'round'>;

/** Keeps the search up to date with what a new timeline entry has added to its request, whose lock the caller holds. */
export async function indexTimelineEntry(
  db: Database,
  entry: Pick<RequestEventRow, 'id' | 'requestId' | 'kind' | 'comment'>,
): Promise<void> {
  const hasContent = entry.kind === 'filed' || entry.kind === 'resubmitted';

  if (!hasContent && !entry.comment) {
    return;
  }

  const request = await db
    .selectFrom('requests')
    .select(COLUMNS)
    .select(definitionColumn)
    .where('id', '=', entry.requestId)
    .executeTakeFirstOrThrow();
  const first = textId(request.number, offsets.firstComment);

  if (entry.kind === 'resubmitted') {
    await db
      .deleteFrom('requestTexts')
      .where(
        'id',
        'in',
        CONTENT_OFFSETS.map((offset) => textId(request.number, offset)),
      )
      .execute();
  }

  if (hasContent) {
    await insertMany(db, 'requestTexts', await contentTexts(db, [request]));
  }

  if (entry.comment) {
    const last = await db
      .selectFrom('requestTexts')
      .select('id')
      .where('id', '>=', first)
      .where('id', '<', textId(request.number, offsets.codes))
      .orderBy('id', 'desc')
      .limit(1)
      .executeTakeFirst();

    await insertMany(db, 'requestTexts', commentRows(last ? last.id + 1 : first, entry));
  }
}

function commentRows(
  id: number,
  { id: eventId, comment }: Pick<RequestEventRow, 'id' | 'comment'>,
): RequestTextRow[] {
  const searchText = toText(formsToStore(comment ?? ''));

  return [{ id, eventId, searchText }, ...codeRows(id, searchText)];
}

export function codeRows(id: number, text: string): RequestTextRow[] {
  const searchText = toCodes(text);

  return searchText ? [{ id: id + offsets.codes, eventId: null, searchText }] : [];
}

async function contentTexts(db: Database, requests: Indexed[]): Promise<RequestTextRow[]> {
  const attachments = await db
    .selectFrom('attachments')
    .select(['requestId', 'round', 'name'])
    .where(
      'requestId',
      'in',
      requests.map(({ id }) => id),
    )
    .execute();

  return requests.flatMap((request) => {
    const { words, amounts } = valuesOf(request);
    const names = attachments
      .filter(({ requestId, round }) => requestId === request.id && round === request.round)
      .map(({ name }) => name);
    // The request's own row has the plain search form.
    const respelled = [request.title, request.description, ...words]
      .flatMap((text) => text.split('\n'))
      .flatMap((line) => searchFormsOf(line).slice(1));

    return [
      {
        id: textId(request.number, offsets.amounts),
        eventId: null,
        searchText: toText(amounts.map(amountToken)),
      },
      {
        id: textId(request.number, offsets.words),
        eventId: null,
        searchText: toText([...names.flatMap(formsToStore), ...respelled]),
      },
      ...codeRows(
        textId(request.number, offsets.words),
        toSearchText(request.title, request.description, ...words, ...names),
      ),
    ].filter(({ searchText }) => searchText !== '');
  });
}

/** Indexes the requests that were stored before their comments and attachments were, newest first. */
export const indexRequestsJob: Job = {
  name: 'requests.index',
  async run(context, { payload }, signal) {
    let below = JSON.parse(payload) as number | null;

    for (let batch = 0; batch < BATCHES_PER_JOB && below !== 0; batch += 1) {
      const start: number | null = below;

      signal.throwIfAborted();
      below = await withTransaction(context, ({ db }) => indexBatch(db, start));
      await setImmediate();
    }

    // A new job holds the progress, so a restart does not begin again.
    if (below !== 0) {
      await withTransaction(context, (tx) => enqueue(tx, indexRequestsJob, [{ payload: below }]));
    }
  },
};

export async function isIndexComplete(db: Database): Promise<boolean> {
  return !(await db
    .selectFrom('jobs')
    .select('id')
    .where('name', '=', indexRequestsJob.name)
    .limit(1)
    .executeTakeFirst());
}

/** Returns the number to go on below, or 0 at the end. */
async function indexBatch(db: Database, below: number | null): Promise<number> {
  const requests = await db
    .selectFrom('requests')
    .select(COLUMNS)
    .select(definitionColumn)
    .$if(below !== null, (rows) => rows.where('number', '<', below ?? 0))
    .orderBy('number', 'desc')
    .limit(BATCH_SIZE)
    .execute();
  const [highest, lowest] = [requests[0], requests.at(-1)];

  if (!highest || !lowest) {
    return 0;
  }

  const comments = await db
    .selectFrom('requestEvents')
    .select(['id', 'requestId', 'comment'])
    .where(
      'requestId',
      'in',
      requests.map(({ id }) => id),
    )
    .where('comment', 'is not', null)
    .orderBy('id')
    .execute();
  const commentTexts = requests.flatMap(({ id, number }) =>
    comments
      .filter(({ requestId }) => requestId === id)
      .flatMap((event, index) => commentRows(textId(number, offsets.firstComment + index), event)),
  );

  await db
    .deleteFrom('requestTexts')
    .where('id', '>=', textId(lowest.number, 0))
    .where('id', '<', textId(highest.number + 1, 0))
    .execute();
  await insertMany(db, 'requestTexts', [...(await contentTexts(db, requests)), ...commentTexts]);

  return lowest.number;
}
