import type { MessageParams } from '@contract/http/errors';
import type { Language } from '@contract/languages';

import { currentLanguage, useLanguage, whenChinese } from './language';

type Texts = Record<string, string>;

/** `rows_one` and `rows_other` are both asked for as `rows`, with a `count`. */
type KeyOf<English> = {
  [Key in keyof English]: Key extends `${infer Stem}_${'one' | 'other'}` ? Stem : Key;
}[keyof English & string];

/** Chinese has no plural forms, so it has one text for each key. */
export type Translation<English> = Record<KeyOf<English>, string>;

export type Translate<English> = (key: KeyOf<English>, params?: MessageParams) => string;

export interface DefinedTexts<English> {
  useText: () => Translate<English>;
  /** For sagas and other code outside components. */
  text: Translate<English>;
}

const PLACEHOLDER = /\{\{(\w+)(, number)?\}\}/g;

/**
 * One feature's texts. The English ones travel in the feature's chunk, and all Chinese ones in a
 * chunk of their own. `Intl` does the plurals and numbers: a library for the rest would take 14 KB
 * of the first screen's budget.
 */
export function defineTexts<English extends Texts>(
  english: English,
  loadChinese: () => Promise<{ chinese: Translation<English> }>,
): DefinedTexts<English> {
  const texts: Record<Language, Texts> = { en: english, zh: english };

  whenChinese(async () => {
    texts.zh = (await loadChinese()).chinese;
  });

  const translateTo =
    (language: () => Language): Translate<English> =>
    (key, params) =>
      translate(texts[language()], language(), String(key), params);

  const translators = { en: translateTo(() => 'en'), zh: translateTo(() => 'zh') };

  return { useText: () => translators[useLanguage()], text: translateTo(currentLanguage) };
}

function translate(
  texts: Texts,
  language: string,
  key: string,
  params: MessageParams = {},
): string {
  const pattern =
    texts[key] ?? texts[`${key}_${new Intl.PluralRules(language).select(Number(params.count))}`];

  return (pattern ?? key).replace(PLACEHOLDER, (_placeholder, name: string, asNumber?: string) =>
    asNumber ? Number(params[name]).toLocaleString(language) : String(params[name] ?? ''),
  );
}
