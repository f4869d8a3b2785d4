// `countersign/extension/client`. Every export is public, and the build publishes its types.
import type { Reducer, UnknownAction } from '@reduxjs/toolkit';
import type { ComponentType } from 'react';
import type { SagaGenerator } from 'typed-redux-saga';

import type { LoadChunk, SlotProps } from '@client/api/Feature';
import * as router from '@client/api/router';
import { draftActions } from '@client/features/drafts';
import * as loading from '@client/features/loading';
import * as session from '@client/features/session';
import { currentLanguage, useLanguage } from '@client/ui/texts/language';
import type { User } from '@contract/extensions';
import { type BundledTexts, translateBundled } from '@locales/bundledTexts';
import type { Translate } from '@locales/translate';

export type { LoadChunk, SlotProps, Translate, User };
export type { RequestContent } from '@contract/extensions';
export type { RequestStatus } from '@contract/requests/requests';
export * from './calls';

/** The default export of `src/client/feature.ts`. What it imports statically loads on every page. */
export interface Feature {
  pages?: PageEntry[];
  /** Their state is cleared when the user signs out. */
  slices?: { reducerPath: string; reducer: Reducer }[];
  /** Started with the console, and named and restarted if they throw. */
  sagas?: Record<string, () => SagaGenerator<void>>;
  slots?: { [Name in keyof SlotProps]?: LoadChunk<SlotProps[Name]>[] };
  /** For the roles page and the token dialog. */
  permissions?: Record<string, { label: () => string; hint: () => string }>;
}

export interface PageEntry {
  /** Such as `/notes` or `/notes/:id`. Its first segment must not be one of the console's. */
  path: string;
  title: () => string;
  /** Only entries with an icon appear in the sidebar. */
  icon?: ComponentType;
  /** Required for this entry and all its children. Without it, anyone who is signed in. */
  permission?: string;
  /** Puts it in the sidebar's Admin group. */
  parent?: '/admin';
  /** An entry without a page is a group. */
  page?: LoadChunk;
  children?: PageEntry[];
}

/** A saga puts this once the server has what the form with this draft key last submitted. */
export const draftAccepted = (key: string): UnknownAction => draftActions.accepted({ key });

/** Shows a short confirmation. */
export const noticeRaised: (text: string) => UnknownAction = loading.noticeRaised;

/** Navigates. */
export const push: (url: string) => UnknownAction = router.push;

export const selectUser = (state: unknown): User | null =>
  session.selectUser(state as session.WithSession);

export function defineTexts<English extends Record<string, string>>(
  texts: BundledTexts<English>,
): {
  useText: () => Translate<English>;
  /** For titles, sagas and other code outside components. */
  text: Translate<English>;
} {
  const translatorOf = translateBundled(texts);

  return {
    useText: () => translatorOf(useLanguage()),
    text: (key, params) => translatorOf(currentLanguage())(key, params),
  };
}
