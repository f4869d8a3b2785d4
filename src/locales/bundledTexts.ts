import { DEFAULT_LANGUAGE, type Language } from './languages';
import { createTranslate, type Texts, type Translate } from './translate';

/** An extension's texts, all languages together. */
export type BundledTexts<English> = { en: English } & Partial<Record<string, Texts>>;

/** A text that a language lacks is shown in English. */
export function translateBundled<English extends Texts>(
  texts: BundledTexts<English>,
): (language: Language | null) => Translate<English> {
  const translators = new Map(
    Object.entries(texts).map(([language, own]) => [
      language,
      createTranslate<English>({ ...texts.en, ...own }, language),
    ]),
  );
  const english = createTranslate<English>(texts.en, DEFAULT_LANGUAGE);

  return (language) => translators.get(language ?? DEFAULT_LANGUAGE) ?? english;
}
