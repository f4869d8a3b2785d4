import { type Expression, expressionBuilder, sql, type SqlBool } from 'kysely';

import { engineOf } from '@server/platform/db/engine';
import type { Database, Tables } from '@server/platform/db/tables';
import { containsAny } from '@server/platform/lists/search';

import { isCoded, toCodes } from './characterCodes';
import { isIndexComplete } from './indexRequest';
import { parseQuery, type Term } from './parseQuery';
import { amountToken, offsets, TEXTS_PER_REQUEST } from './requestTexts';

const where = expressionBuilder<Tables, 'requests' | 'requestTexts'>();

/** With more matches than this, scanning the list in order fills a page sooner. */
const MAX_CANDIDATES = 3000;
/** More matching authors than this use a subquery, because bound parameters are limited. */
const MAX_AUTHORS = 100;

const offsetsByKind = {
  amounts: [offsets.amounts, offsets.amounts],
  words: [offsets.words, offsets.codes - 1],
  codes: [offsets.codes, TEXTS_PER_REQUEST - 1],
} as const;

export interface Search {
  /** One for each term. */
  conditions: Expression<SqlBool>[];
  /** The numbers of the only requests that can match, if they are few. */
  candidates?: number[] | undefined;
}

/** One way in which a term can match, apart from the request's own text. */
interface Source {
  condition: Expression<SqlBool>;
  /** All the requests that match this way, if they are few. */
  numbers?: number[];
}

/** PostgreSQL's planner chooses between the trigram index and the list's. SQLite needs a hint. */
export async function planSearch(db: Database, query: string | undefined): Promise<Search> {
  const terms = parseQuery(query);
  const hasCodes = terms.some(isCodedTerm) && (await isIndexComplete(db));
  const conditions: Expression<SqlBool>[] = [];
  const indexed: string[] = [];
  const known: number[][] = [];
  let candidates: number[] | undefined;

  for (const term of terms) {
    // The codes stand for the request's own text too.
    const isByCodes = hasCodes && isCodedTerm(term);
    const ownText = isByCodes ? [] : [containsAny('requests.searchText', term.spellings)];
    const sources = await findSources(db, term, isByCodes);
    const numbers = numbersOf(sources);
    const trigrams = toTrigramQuery(term.spellings);

    conditions.push(where.or([...ownText, ...sources.map(({ condition }) => condition)]));

    if (isByCodes) {
      candidates ??= numbers;
    } else if (trigrams && numbers) {
      indexed.push(trigrams);
      known.push(numbers);
    }
  }

  if (engineOf(db) !== 'sqlite') {
    return { conditions };
  }

  if (!candidates && indexed.length > 0) {
    // A request has all of these terms in its own text, or else one of them in another source.
    const found = await searchIndex(db, 'request_search', indexed.join(' AND '));

    candidates = found && [...found, ...known.flat()];
  }

  return { conditions, candidates: candidates && [...new Set(candidates)] };
}

function isCodedTerm({ spellings }: Term): boolean {
  return spellings.every(isCoded);
}

/** Undefined if a source has too many to list. */
function numbersOf(sources: Source[]): number[] | undefined {
  return sources.every(({ numbers }) => numbers)
    ? sources.flatMap(({ numbers = [] }) => numbers)
    : undefined;
}

/** Most terms match in few other places. Looking those up first lets the main query use an index. */
async function findSources(db: Database, term: Term, isByCodes: boolean): Promise<Source[]> {
  const { spellings, amounts, numbers, currency } = term;
  const sources = [
    numbered(numbers),
    await matchAuthors(db, term),
    await (isByCodes
      ? matchTexts(db, spellings.map(toCodes), 'codes')
      : matchTexts(db, spellings, 'words')),
  ];

  if (amounts.length > 0) {
    sources.push(
      await matchTotals(db, amounts),
      await matchTexts(db, amounts.map(amountToken), 'amounts'),
    );
  }

  return [
    ...sources.flat(),
    ...(currency ? [{ condition: where('requests.currency', '=', currency) }] : []),
  ];
}

/** The numbers are literals, since there may be more of them than a statement has parameters. */
function numbered(numbers: number[]): Source[] {
  const list = sql.raw([...new Set(numbers)].map(Number).join());

  return numbers.length === 0
    ? []
    : [{ numbers, condition: sql<SqlBool>`requests.number in (${list})` }];
}

async function matchAuthors(db: Database, { nameSpellings }: Term): Promise<Source[]> {
  const authors = db
    .selectFrom('users')
    .select('id')
    .where(containsAny('users.searchText', nameSpellings));
  const ids = (await authors.limit(MAX_AUTHORS).execute()).map(({ id }) => id);

  return ids.length === 0
    ? []
    : [{ condition: where('requests.authorId', 'in', ids.length < MAX_AUTHORS ? ids : authors) }];
}

async function matchTotals(db: Database, amounts: string[]): Promise<Source[]> {
  const condition = where('requests.faceValue', 'in', amounts.map(Number));
  const rows = await db
    .selectFrom('requests')
    .select('number')
    .where(condition)
    .limit(MAX_CANDIDATES)
    .execute();

  return rows.length < MAX_CANDIDATES
    ? numbered(rows.map(({ number }) => number))
    : [{ condition }];
}

async function matchTexts(
  db: Database,
  spellings: string[],
  kind: keyof typeof offsetsByKind,
): Promise<Source[]> {
  const [from, to] = offsetsByKind[kind];
  const offset = sql`${sql.ref('requestTexts.id')} % ${sql.lit(TEXTS_PER_REQUEST)}`;
  const texts = db
    .selectFrom('requestTexts')
    .select('requestTexts.id')
    .where(containsAny('requestTexts.searchText', spellings))
    .where(sql<SqlBool>`${offset} between ${sql.lit(from)} and ${sql.lit(to)}`);
  const trigrams = toTrigramQuery(spellings);
  const isSqlite = engineOf(db) === 'sqlite';
  const ids =
    trigrams && isSqlite ? await searchIndex(db, 'request_text_search', trigrams) : undefined;

  if (ids?.length === 0) {
    return [];
  }

  if (isSqlite ? ids : trigrams) {
    const rows = await (
      ids
        ? texts.where(
            'id',
            'in',
            sql<number>`(select value from json_each(${JSON.stringify(ids)}))`,
          )
        : texts
    )
      .limit(MAX_CANDIDATES)
      .execute();

    if (rows.length < MAX_CANDIDATES) {
      return numbered(rows.map(({ id }) => Math.floor(id / TEXTS_PER_REQUEST)));
    }
  }

  const first = sql<number>`cast(requests.number as bigint) * ${sql.lit(TEXTS_PER_REQUEST)}`;

  return [
    {
      condition: where.exists(
        texts
          .where('requestTexts.id', '>=', first)
          .where('requestTexts.id', '<', sql<number>`${first} + ${sql.lit(TEXTS_PER_REQUEST)}`),
      ),
    },
  ];
}

/** The rows that SQLite's index has for a query, if they are few. */
async function searchIndex(
  db: Database,
  index: string,
  query: string,
): Promise<number[] | undefined> {
  const { rows } = await sql<{ ids: string }>`
    select json_group_array(rowid) as ids
    from (select rowid from ${sql.raw(index)}(${query}) limit ${sql.lit(MAX_CANDIDATES)})
  `.execute(db);
  const ids = JSON.parse(rows[0]?.ids ?? '[]') as number[];

  return ids.length < MAX_CANDIDATES ? ids : undefined;
}

/** Undefined if a spelling is too short for an index of trigrams. */
function toTrigramQuery(spellings: string[]): string | undefined {
  const alternatives = spellings.map((spelling) =>
    trigramsOf(spelling)
      .map((trigram) => `"${trigram.replaceAll('"', '""')}"`)
      .join(' '),
  );

  return alternatives.includes('') ? undefined : `((${alternatives.join(') OR (')}))`;
}

/**
 * Just enough trigrams to cover the word. Overlapping ones cost five times as much for little gain.
 */
function trigramsOf(word: string): string[] {
  const letters = [...word];
  const last = letters.length - 3;

  return letters.flatMap((_, start) =>
    start === last || (start < last && start % 3 === 0)
      ? letters.slice(start, start + 3).join('')
      : [],
  );
}
