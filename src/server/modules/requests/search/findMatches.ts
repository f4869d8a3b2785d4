import { setImmediate } from 'node:timers/promises';

import { limits } from '@contract/limits';
import type { RequestSummary, SearchMatch } from '@contract/requests/requests';
import type { Database } from '@server/platform/db/tables';
import { containsAny, toSearchText } from '@server/platform/lists/search';

import { parseQuery, type Term } from './parseQuery';
import {
  definitionColumn,
  type Searched,
  searchFormsOf,
  textId,
  toPlainAmount,
  valuesOf,
} from './requestTexts';

const LETTERS_BEFORE = 30;
const EXCERPT_LENGTH = 120;

const holds = (text: string, spellings: string[]): boolean =>
  searchFormsOf(text).some((form) => spellings.some((spelling) => form.includes(spelling)));

/** Adds to each result of a search where its terms matched. */
export async function withMatches(
  db: Database,
  query: string | undefined,
  requests: RequestSummary[],
): Promise<RequestSummary[]> {
  const terms = parseQuery(query);
  const ids = requests.map(({ id }) => id);

  if (terms.length === 0 || ids.length === 0) {
    return requests;
  }

  const contents = await db
    .selectFrom('requests')
    .select(['id', 'title', 'description', 'fields', 'currency'])
    .select(definitionColumn)
    .where('id', 'in', ids)
    .execute();
  const attachments = await db
    .selectFrom('attachments')
    .innerJoin('requests', (join) =>
      join
        .onRef('requests.id', '=', 'attachments.requestId')
        .onRef('requests.round', '=', 'attachments.round'),
    )
    .select(['requests.id', 'attachments.name'])
    .where('requests.id', 'in', ids)
    .execute();
  const results: RequestSummary[] = [];

  for (const request of requests) {
    const content = contents.find(({ id }) => id === request.id);
    const names = attachments.filter(({ id }) => id === request.id).map(({ name }) => name);
    const matches = new Map<string, SearchMatch>();

    for (const term of terms) {
      const match =
        (content && matchContent(term, request, content, names)) ??
        (await matchComment(db, term, request));

      if (match && !matches.has(match.place)) {
        matches.set(match.place, match);
      }
    }

    results.push({ ...request, matches: [...matches.values()] });
    await setImmediate();
  }

  return results;
}

function matchContent(
  term: Term,
  request: RequestSummary,
  content: Searched,
  names: string[],
): SearchMatch | undefined {
  const { spellings, nameSpellings, numbers, currency } = term;
  const { reference = '' } = request;
  const { words, amounts } = valuesOf(content);
  const isMeant = (amount: string | null): boolean =>
    amount !== null && term.amounts.includes(toPlainAmount(amount));
  const isHeld = (text: string): boolean => holds(text, spellings);

  const candidates: [SearchMatch['place'], () => string | false | null | undefined][] = [
    ['number', () => numbers.includes(request.number) && `#${request.number}`],
    ['reference', () => spellings.includes(toSearchText(reference)) && reference],
    ['title', () => isHeld(request.title) && request.title],
    ['amount', () => (isMeant(request.amount) || currency === request.currency) && request.amount],
    ['description', () => isHeld(content.description) && content.description],
    ['field', () => words.find(isHeld) ?? amounts.find(isMeant)],
    ['attachment', () => names.find(isHeld)],
    ['author', () => holds(request.author.name, nameSpellings) && request.author.name],
    // A part of it, such as the year, says least about why the request was found.
    ['reference', () => isHeld(reference) && reference],
  ];

  for (const [place, find] of candidates) {
    const text = find();

    if (text) {
      return { place, text: place === 'attachment' ? text : excerptOf(text, spellings) };
    }
  }

  return undefined;
}

async function matchComment(
  db: Database,
  { spellings }: Term,
  { number }: RequestSummary,
): Promise<SearchMatch | undefined> {
  const row = await db
    .selectFrom('requestTexts')
    .innerJoin('requestEvents', 'requestEvents.id', 'requestTexts.eventId')
    .select('comment')
    .where('requestTexts.id', '>=', textId(number, 0))
    .where('requestTexts.id', '<', textId(number + 1, 0))
    .where(containsAny('requestTexts.searchText', spellings))
    .limit(1)
    .executeTakeFirst();

  return row?.comment ? { place: 'comment', text: excerptOf(row.comment, spellings) } : undefined;
}

/** Folding changes a text's length, so the match is placed by bisecting what was written. */
function excerptOf(text: string, spellings: string[]): string {
  let [start, beyond] = [0, text.length > EXCERPT_LENGTH ? text.length : 0];

  while (beyond - start > 1) {
    const middle = Math.floor((start + beyond) / 2);

    [start, beyond] = holds(text.slice(middle, beyond + limits.searchLength), spellings)
      ? [middle, beyond]
      : [start, middle];
  }

  const from = Math.max(0, start - LETTERS_BEFORE);
  const excerpt = text
    .slice(from, from + EXCERPT_LENGTH)
    .replace(/^\p{Cs}|\p{Cs}$/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

  return `${from > 0 ? '…' : ''}${excerpt}${from + EXCERPT_LENGTH < text.length ? '…' : ''}`;
}
