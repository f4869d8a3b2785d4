import { closest, distance } from 'fastest-levenshtein';

import { actionCreators } from '@client/app/devTools/actionCreators';
import * as language from '@client/features/account/preferences/languageSaga';
import * as enrolment from '@client/features/account/secondFactor/enrolmentSaga';
import * as onboarding from '@client/features/auth/onboarding/actions';
import * as providers from '@client/features/auth/providers/actions';
import * as draftList from '@client/features/drafts/list/draftListSaga';
import * as session from '@client/features/session/actions';
import * as confirmation from '@client/features/session/confirmation/slice';
import * as passkeys from '@client/features/session/passkeys/actions';
import * as sessionSlice from '@client/features/session/slice';

const MAX_TYPOS = 3;

export const knownActionTypes = [
  ...new Set(
    [
      actionCreators,
      language,
      enrolment,
      onboarding,
      providers,
      draftList,
      session,
      confirmation,
      passkeys,
      sessionSlice,
    ]
      .flatMap((module): unknown[] => Object.values(module))
      .flatMap((value) =>
        typeof value === 'function' && 'type' in value ? [String(value.type)] : [],
      ),
  ),
];

/** The one of `known` that `given` is a misspelling of, if any. */
export function findIntended(given: string, known: string[]): string | undefined {
  const nearest = closest(given, known);

  return nearest !== given && distance(given, nearest) <= MAX_TYPOS ? nearest : undefined;
}
