/** The name of a folder here, which is a locale that `Intl` accepts, such as `zh` or `pt-BR`. */
export type Language = 'en' | 'zh' | (string & {});

/** What each folder's `language.ts` exports. */
export interface LanguageInfo {
  /** In the language itself. */
  name: string;
  /** BCP 47, for `lang` attributes. */
  tag: string;
  /**
   * Words to skip in a typed date, as in "the 1st of March". The month names come from `Intl`. A
   * language that writes its dates in figures leaves this out.
   */
  dateWords?: string[];
}

declare const __webpack_require__: unknown;

interface WebpackRequire {
  context: (folder: string, deep: boolean, files: RegExp) => { keys: () => string[] };
}

/** webpack lists the folders as it builds, and drops the other branch. Jest and tsx read the disk. */
function findFolders(): string[] {
  if (typeof __webpack_require__ === 'function') {
    return (require as unknown as WebpackRequire)
      .context('.', true, /^\.\/[^/]+\/language\.ts$/)
      .keys()
      .map((file) => file.split('/')[1] ?? '');
  } else {
    const { existsSync, readdirSync } = require('node:fs') as typeof import('node:fs');

    return readdirSync(__dirname).filter((name) => existsSync(`${__dirname}/${name}/language.ts`));
  }
}

export const DEFAULT_LANGUAGE = 'en';

/** Every language but English, which the others are translated from. */
export const translatedLanguages: Language[] = findFolders()
  .filter((language) => language !== DEFAULT_LANGUAGE)
  .sort();

export const languages: Language[] = [DEFAULT_LANGUAGE, ...translatedLanguages];

export function languageInfo(language: Language): LanguageInfo {
  return (require(`./${language}/language.ts`) as { default: LanguageInfo }).default;
}
