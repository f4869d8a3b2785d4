import { DEFAULT_LANGUAGE, type Language } from '@locales/languages';
import { createTranslate, type Texts, type Translate } from '@locales/translate';

import { currentLanguage, loadForEachLanguage, useLanguage } from './language';

export interface DefinedTexts<English> {
  useText: () => Translate<English>;
  /** For sagas and other code outside components. */
  text: Translate<English>;
}

/**
 * Binds a file that every folder of `src/locales` has. English is part of the feature's chunk, and
 * each other language has one chunk for all its files.
 */
export function defineTexts<English extends Texts>(
  file: `${'console' | 'shared'}/${string}`,
  english: English,
): DefinedTexts<English> {
  const fallback = createTranslate<English>(english, DEFAULT_LANGUAGE);
  const loaded = loadForEachLanguage(file, createTranslate<English>);
  const translatorOf = (language: Language): Translate<English> => loaded.get(language) ?? fallback;

  return {
    useText: () => translatorOf(useLanguage()),
    text: (key, params) => translatorOf(currentLanguage())(key, params),
  };
}
