import { isCurrency } from '@contract/requests/money';
import {
  interpretationsOf,
  normaliseInput,
  withLeadingMinus,
} from '@contract/requests/numberSpellings';
import { nameSpellingsOf, spellingsOf, splitPhrases, wordsOf } from '@server/platform/lists/search';

/** One word, phrase or amount of a query. A request must match every term, in any of its senses. */
export interface Term {
  spellings: string[];
  nameSpellings: string[];
  /** The amounts that it can mean, as plain decimals. */
  amounts: string[];
  /** The request number that it can mean. */
  numbers: number[];
  /** The currency that it can mean, beside an amount. */
  currency?: string;
}

const NUMBER = /^(?:#|no\.?|nr\.?)?(\d{1,9})$/i;

/** A word, or an amount whose digits are grouped by spaces or whose symbol stands apart. */
const TOKEN =
  /(?:\p{Sc}\s)?\S*?(?<![\d.,-])\d{1,3}(?:\s\d{3})+(?!\d)\S*(?:\s\p{Sc}(?!\S))?|\p{Sc}\s\d\S*|\S*\d\s\p{Sc}(?!\S)|\S+/gu;
const AMOUNT =
  /^-?(?:[a-z]{0,2}\p{Sc} ?|([a-z]{3}))?-?([\d.,' ]*\d[千万萬亿億]?)(?:[.,]-+)?(?: ?\p{Sc}|[元円圆]|([a-z]{3}))?$/iu;
const CURRENCY_WORDS = /^(kr|zł|kč|fr|rs|rmb|元|euros?|dollars?)\.?$/i;
const MAX_DIGITS = 20;

export function parseQuery(query?: string): Term[] {
  const { phrases, rest } = splitPhrases(query);
  const words =
    rest.match(TOKEN)?.flatMap((token) => (amountsIn(token).length > 0 ? token : wordsOf(token))) ??
    [];
  const isAmount = (index: number): boolean => amountsIn(words[index] ?? '').length > 0;

  const terms = words.flatMap((word, index) => {
    const isBesideAmount = isAmount(index - 1) || isAmount(index + 1);
    const code = word.toUpperCase();

    return isBesideAmount && CURRENCY_WORDS.test(word)
      ? []
      : { ...toTerm(word), ...(isBesideAmount && isCurrency(code) && { currency: code }) };
  });

  return [...phrases.map(toTerm), ...terms].filter(({ spellings }) => spellings.length > 0);
}

function toTerm(typed: string): Term {
  return {
    spellings: spellingsOf(typed),
    nameSpellings: nameSpellingsOf(typed),
    amounts: amountsIn(typed),
    numbers: NUMBER.exec(normaliseInput(typed))?.slice(1).map(Number) ?? [],
  };
}

function amountsIn(typed: string): string[] {
  const [, before, digits = '', after] = AMOUNT.exec(withLeadingMinus(normaliseInput(typed))) ?? [];
  const code = (before ?? after)?.toUpperCase();

  // Digits with a leading zero, such as 007, are a reference.
  if ((code && !isCurrency(code)) || /^0\d/.test(digits) || digits.length > MAX_DIGITS) {
    return [];
  }

  return interpretationsOf(digits)
    .map(({ value }) => value)
    .filter((value) => value !== '0');
}
