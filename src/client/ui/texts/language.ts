import { useSyncExternalStore } from 'react';

import { DEFAULT_LANGUAGE, type Language } from '@locales/languages';

const listeners = new Set<() => void>();
const loaders = new Set<(language: Language) => Promise<void>>();

// Replaced whenever the language changes or more of its texts load.
let snapshot = { language: DEFAULT_LANGUAGE };
let requested = DEFAULT_LANGUAGE;

function publish(language: Language): void {
  snapshot = { language };
  listeners.forEach((listener) => listener());
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);

  return () => listeners.delete(listener);
}

/**
 * Loads a locale file whenever a language other than English is chosen. The map holds the result of
 * `create` for each language.
 */
export function loadForEachLanguage<Value>(
  file: string,
  create: (data: never, language: Language) => Value,
): ReadonlyMap<Language, Value> {
  const values = new Map<Language, Value>();

  async function load(language: Language): Promise<void> {
    if (language !== DEFAULT_LANGUAGE && !values.has(language)) {
      const module = (await import(
        /* webpackInclude: /locales.(?!en[\\/])[\w-]+.(console|shared)[\\/]/ */
        `@locales/${language}/${file}.ts`
      )) as { default: never };

      values.set(language, create(module.default, language));
    }
  }

  loaders.add(load);

  if (requested !== DEFAULT_LANGUAGE) {
    // The texts fall back to English until the file has loaded, or if it fails to.
    load(requested).then(
      () => publish(snapshot.language),
      () => undefined,
    );
  }

  return values;
}

/** If the language's chunk cannot be fetched, as when offline, the console keeps its language. */
export async function setLocale(language: Language): Promise<void> {
  requested = language;

  const results = await Promise.allSettled([...loaders].map((load) => load(language)));

  if (requested === language && results.every(({ status }) => status === 'fulfilled')) {
    publish(language);
  }
}

export function currentLanguage(): Language {
  return snapshot.language;
}

export function useLanguage(): Language {
  const read = (): typeof snapshot => snapshot;

  return useSyncExternalStore(subscribe, read, read).language;
}
