import { closest, distance } from 'fastest-levenshtein';

import { actionCreators } from '@client/app/devTools/actionCreators';

const MAX_TYPOS = 3;

export const knownActionTypes = Object.keys(actionCreators);

/** The one of `known` that `given` is a misspelling of, if any. */
export function findIntended(given: string, known: string[]): string | undefined {
  const nearest = closest(given, known);

  return nearest !== given && distance(given, nearest) <= MAX_TYPOS ? nearest : undefined;
}
