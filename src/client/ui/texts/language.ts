import { useSyncExternalStore } from 'react';

import type { Language } from '@contract/languages';

export const languageTags: Record<Language, string> = { en: 'en', zh: 'zh-Hans' };

export const languageNames: Record<Language, string> = { en: 'English', zh: '简体中文' };

const listeners = new Set<() => void>();
const loaders = new Set<() => Promise<void>>();

// Replaced whenever the language changes or more of its texts arrive.
let snapshot: { language: Language } = { language: 'en' };
let wanted: Language = 'en';

function publish(language: Language): void {
  snapshot = { language };
  listeners.forEach((listener) => listener());
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);

  return () => listeners.delete(listener);
}

/** Registers what a chunk must fetch before it can speak Chinese. */
export function whenChinese(load: () => Promise<void>): void {
  loaders.add(load);

  if (wanted === 'zh') {
    // Until it has arrived, or if it never does, the texts are English.
    load().then(
      () => publish(snapshot.language),
      () => undefined,
    );
  }
}

/** Rejects, and changes nothing, if the language's chunk cannot be fetched. */
export async function changeLanguage(language: Language): Promise<void> {
  wanted = language;

  if (language === 'zh') {
    await Promise.all([...loaders].map((load) => load()));
  }

  if (wanted === language) {
    publish(language);
  }
}

export function currentLanguage(): Language {
  return snapshot.language;
}

export function useLanguage(): Language {
  return useSyncExternalStore(subscribe, () => snapshot).language;
}
