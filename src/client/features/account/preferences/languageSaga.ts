import { createAction, type Action } from '@reduxjs/toolkit';
import { call, cancel, fork, put, select, take, type SagaGenerator } from 'typed-redux-saga';

import { callApi } from '@client/api/calls';
import { fromContext, type Services } from '@client/api/services';
import { isSignIn, selectUser, userUpdated } from '@client/features/session';
import { LANGUAGE_KEY } from '@client/ui/deviceKeys';
import { setLocale } from '@client/ui/texts/language';
import { userSchema, type User } from '@contract/auth/session';
import { DEFAULT_LANGUAGE, languages, type Language } from '@locales/languages';

export const languageChosen = createAction<Language, 'preferences/languageChosen'>(
  'preferences/languageChosen',
);

/** The user's own choice, else the last one made on this device, else the browser's. */
export function preferredLanguage(
  user: User | null,
  {
    deviceStorage,
    page,
  }: {
    deviceStorage: Pick<Services['deviceStorage'], 'read'>;
    page: Pick<Services['page'], 'languages'>;
  },
): Language {
  const candidates = [
    user?.language,
    deviceStorage.read(LANGUAGE_KEY),
    ...page.languages.flatMap((tag) => [tag, tag.split('-')[0]]),
  ];

  return (
    candidates.flatMap((candidate) => languages.filter((language) => language === candidate))[0] ??
    DEFAULT_LANGUAGE
  );
}

export function* languageSaga(): SagaGenerator<void> {
  const deviceStorage = yield* fromContext('deviceStorage');
  const page = yield* fromContext('page');
  let chosen: Language | undefined;

  while (true) {
    const user = yield* select(selectUser);
    const task = yield* fork(
      switchTo,
      chosen ?? preferredLanguage(user, { deviceStorage, page }),
      user,
    );
    const action = yield* take<Action>([languageChosen.match, isSignIn, userUpdated.match]);

    yield* cancel(task);
    chosen = languageChosen.match(action) ? action.payload : undefined;

    if (chosen) {
      deviceStorage.write(LANGUAGE_KEY, chosen);
    }
  }
}

function* switchTo(language: Language, user: User | null): SagaGenerator<void> {
  yield* call(setLocale, language);

  // The server needs the language for mail, which defaults to English.
  if (user && language !== (user.language ?? DEFAULT_LANGUAGE)) {
    yield* saveLanguage(language);
  }
}

function* saveLanguage(language: Language): SagaGenerator<void> {
  const { data: user } = yield* callApi({
    method: 'PATCH',
    path: '/api/account',
    body: { language },
    schema: userSchema,
    background: true,
  });

  if (user) {
    yield* put(userUpdated(user));
  }
}
