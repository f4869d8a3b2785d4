import { createAction } from '@reduxjs/toolkit';
import { call, put, select, takeLatest, type SagaGenerator } from 'typed-redux-saga';

import { callApi } from '@client/api/calls';
import { fromContext, type Services } from '@client/api/services';
import { isSignIn, selectUser, userUpdated } from '@client/features/session';
import { changeLanguage } from '@client/ui/texts/language';
import { languages, type Language } from '@contract/languages';
import { userSchema, type User } from '@contract/session';

export const languageChosen = createAction<Language>('preferences/languageChosen');

const LANGUAGE_KEY = 'countersign:language';

/** The user's own choice, else the last one made on this device, else the browser's. */
export function preferredLanguage(
  user: User | null,
  { deviceStorage, page }: Pick<Services, 'deviceStorage' | 'page'>,
): Language {
  const wishes = [
    user?.language,
    deviceStorage.read(LANGUAGE_KEY),
    ...page.languages.map((tag) => tag.split('-')[0]),
  ];

  return wishes.flatMap((wish) => languages.filter((language) => language === wish))[0] ?? 'en';
}

export function* languageSaga(): SagaGenerator<void> {
  const services = {
    deviceStorage: yield* fromContext('deviceStorage'),
    page: yield* fromContext('page'),
  };

  yield* takeLatest([languageChosen.match, isSignIn, userUpdated.match], function* (action) {
    const user = yield* select(selectUser);
    const language = languageChosen.match(action)
      ? action.payload
      : preferredLanguage(user, services);

    if (languageChosen.match(action)) {
      services.deviceStorage.write(LANGUAGE_KEY, language);
    }

    yield* call(speak, language);

    // The server needs it for mail, which is English until it hears otherwise.
    if (user && language !== (user.language ?? 'en')) {
      yield* saveLanguage(language);
    }
  });
}

/** Without its chunk, as when offline, the console stays in the language that it has. */
export async function speak(language: Language): Promise<void> {
  await changeLanguage(language).catch(() => undefined);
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
