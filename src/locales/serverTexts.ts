import { DEFAULT_LANGUAGE, translatedLanguages, type Language } from './languages';
import { createTranslate, type Texts, type Translate } from './translate';

type File = `${'server' | 'shared'}/${string}`;

/** Binds a file that every language's folder has. If one lacks it, the server does not start. */
export function defineServerTexts<English extends Texts>(
  file: File,
  english: English,
): (language: Language) => Translate<English> {
  const fallback = createTranslate<English>(english, DEFAULT_LANGUAGE);
  const translators = new Map(
    translatedLanguages.map((language) => [
      language,
      createTranslate<English>(load(language, file).default, language),
    ]),
  );

  return (language) => translators.get(language) ?? fallback;
}

/** webpack bundles all that a `require` could match, so the folders are spelled out. */
function load(language: Language, file: File): { default: Texts } {
  const name = file.slice(file.indexOf('/') + 1);

  return (
    file.startsWith('shared/')
      ? require(`./${language}/shared/${name}.ts`)
      : require(`./${language}/server/${name}.ts`)
  ) as { default: Texts };
}
