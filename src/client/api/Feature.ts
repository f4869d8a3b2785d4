import type { Reducer } from '@reduxjs/toolkit';
import type { LucideIcon } from 'lucide-react';
import { createContext, type ComponentType } from 'react';
import type { SagaGenerator } from 'typed-redux-saga';

import type { Permission } from '@contract/permissions';

/** All that a feature adds to the app. Each declares one in its `feature.ts`. */
export interface Feature {
  pages?: PageEntry[];
  slices?: { reducerPath: string; reducer: Reducer }[];
  /** They run from the start, and are restarted if they throw. Errors and the kit use their names. */
  sagas?: Record<string, Watcher>;
  slots?: Slots;
  /** How the roles page and the token dialog name the permissions that this feature brings. */
  permissions?: Partial<Record<Permission, { label: Text; hint: Text }>>;
}

export interface PageEntry {
  /** A string literal, written before `page`: the build reads the pair to preload the chunk. */
  path: string;
  title: Text;
  /** An entry is in the sidebar if it has one. */
  icon?: LucideIcon;
  /** Shown beside the title in the sidebar. */
  badge?: ComponentType;
  /** Needed for this entry and all its children. */
  permission?: Permission;
  /** A page is private unless it says otherwise. A `guest` page is only for signed-out visitors. */
  access?: 'guest' | 'public';
  /** The path of another feature's entry, such as `/admin`, to add this one to its children. */
  parent?: string;
  /** An entry without a page is a group, whose path redirects to its first child. */
  page?: LoadChunk;
  children?: PageEntry[];
}

/** The places in the shell where a feature can add components. */
export interface Slots {
  /** Above every page, from the first render. */
  banners?: ComponentType[];
  /** On the pages outside the shell, such as sign-in. */
  guestControls?: ComponentType[];
  /** Dialogs, trays and notices. They load after the first page. */
  overlays?: LoadChunk[];
  accountMenuItems?: LoadChunk[];
}

export type Watcher = () => SagaGenerator<void>;

export type LoadChunk<Props = object> = () => Promise<{ default: ComponentType<Props> }>;

/** Called at each render, so that it follows the language. */
type Text = () => string;

/** Lets a feature read what the others declare, without importing them. */
export const FeaturesContext = createContext<Feature[]>([]);
