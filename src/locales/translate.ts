import { isolate } from './bidi';
import type { Language } from './languages';

export type Texts = Record<string, string>;

type Params = Record<string, string | number>;

type PluralStem<Key> = Key extends `${infer Stem}_other` ? Stem : never;

type PluralKey<English> = `${PluralStem<keyof English>}_${Exclude<Intl.LDMLPluralRule, 'other'>}`;

/** `rows_one` and `rows_other` are both looked up as `rows`, with a `count`. */
export type TextKey<English> =
  | Exclude<keyof English & string, PluralKey<English> | `${string}_other`>
  | PluralStem<keyof English>;

/**
 * The keys of an English file, with the target language's plural forms in place of the English
 * ones.
 */
export type Translation<English> = Record<Exclude<keyof English, PluralKey<English>>, string> &
  Partial<Record<PluralKey<English>, string>>;

/** Fills in `{{name}}`. `rows_one` and `rows_other` are both looked up as `rows`, with a `count`. */
export type Translate<English> = (key: TextKey<English>, params?: Params) => string;

const PLACEHOLDER = /\{\{(\w+)(, number)?\}\}/g;

/** `Intl` does the plurals and numbers. A library would take 14 KB of the first screen's budget. */
export function createTranslate<English>(texts: Texts, language: Language): Translate<English> {
  return (textKey, params = {}) => {
    const key = String(textKey);
    const text =
      texts[key] ??
      texts[`${key}_${new Intl.PluralRules(language).select(Number(params.count))}`] ??
      texts[`${key}_other`] ??
      key;

    return text.replace(PLACEHOLDER, (_placeholder, name: string, asNumber?: string) =>
      asNumber
        ? Number(params[name]).toLocaleString(language)
        : isolate(String(params[name] ?? '')),
    );
  };
}
