import { DEFAULT_LANGUAGE, type Language } from './languages';
import { createTranslate, type Texts, type Translate } from './translate';

/** An extension's texts. English is required, and stands in for what another language lacks. */
export type BundledTexts<English> = { en: English } & Partial<Record<string, Texts>>;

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
