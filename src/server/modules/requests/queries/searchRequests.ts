import { type Expression, expressionBuilder, sql, type SqlBool } from 'kysely';

import { engineOf } from '@server/platform/db/engine';
import type { Database, Tables } from '@server/platform/db/tables';
import { containsWord, wordsOf } from '@server/platform/lists/search';

const where = expressionBuilder<Tables, 'requests'>();

const NUMBER = /^#?(\d{1,9})$/;

/** With more matches than this, scanning the list in order fills a page sooner. */
const MAX_CANDIDATES = 3000;

/** More matching authors than this use a subquery, because bound parameters are limited. */
const MAX_AUTHORS = 100;

export interface Search {
  /** One for each word: it is in the request's texts or its author's name, or is its number. */
  conditions: Expression<SqlBool>[];
  /** The numbers of the only requests that can match, if they are few. */
  candidates?: number[] | undefined;
}

/** PostgreSQL's planner chooses between the trigram index and the list's. SQLite needs a hint. */
export async function planSearch(db: Database, query: string | undefined): Promise<Search> {
  const words = wordsOf(query);
  const conditions: Expression<SqlBool>[] = [];
  const textWords: string[] = [];

  for (const word of words) {
    const isByAuthor = await matchAuthors(db, word);
    const isNumbered = numberIn(word).map((number) => where('requests.number', '=', number));

    conditions.push(
      where.or([containsWord('requests.searchText', word), ...isByAuthor, ...isNumbered]),
    );

    if (isByAuthor.length === 0) {
      textWords.push(word);
    }
  }

  const found = engineOf(db) === 'sqlite' ? await findCandidates(db, textWords) : undefined;

  return { conditions, candidates: found && [...found, ...words.flatMap(numberIn)] };
}

function numberIn(word: string): number[] {
  return NUMBER.exec(word)?.slice(1).map(Number) ?? [];
}

/** Most words match no author. Checking that first lets the main query use an index. */
async function matchAuthors(db: Database, word: string): Promise<Expression<SqlBool>[]> {
  const authors = db.selectFrom('users').select('id').where(containsWord('users.searchText', word));
  const ids = (await authors.limit(MAX_AUTHORS).execute()).map(({ id }) => id);

  return ids.length === 0
    ? []
    : [where('requests.authorId', 'in', ids.length < MAX_AUTHORS ? ids : authors)];
}

async function findCandidates(db: Database, words: string[]): Promise<number[] | undefined> {
  const phrases = words.flatMap(trigramsOf).map((trigram) => `"${trigram.replaceAll('"', '""')}"`);

  if (phrases.length === 0) {
    return undefined;
  }

  const { rows } = await sql<{ numbers: string }>`
    select json_group_array(rowid) as numbers
    from (select rowid from request_search(${phrases.join(' ')}) limit ${sql.lit(MAX_CANDIDATES)})
  `.execute(db);
  const numbers = JSON.parse(rows[0]?.numbers ?? '[]') as number[];

  return numbers.length < MAX_CANDIDATES ? numbers : undefined;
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
