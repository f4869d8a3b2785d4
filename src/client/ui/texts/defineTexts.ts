import type { MessageParams } from '@contract/problems';

type Texts = Record<string, string>;

/** `rows_one` and `rows_other` are both asked for as `rows`, with a `count`. */
type KeyOf<English> = {
  [Key in keyof English]: Key extends `${infer Stem}_${'one' | 'other'}` ? Stem : Key;
}[keyof English & string];

export type Translate<English> = (key: KeyOf<English>, params?: MessageParams) => string;

export interface DefinedTexts<English> {
  useText: () => Translate<English>;
  /** For sagas and other code outside components. */
  text: Translate<English>;
}

const PLACEHOLDER = /\{\{(\w+)(, number)?\}\}/g;

export function useLanguage(): string {
  return 'en';
}

/**
 * One feature's texts, which travel in that feature's chunk. `Intl` does the plurals and numbers:
 * a library for the rest would take 14 KB of the first screen's budget.
 */
export function defineTexts<English extends Texts>(english: English): DefinedTexts<English> {
  const text: Translate<English> = (key, params) => translate(english, 'en', String(key), params);

  return { useText: () => text, text };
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
