import type { Reducer } from '@reduxjs/toolkit';
import type { TagDescription } from '@reduxjs/toolkit/query';
import type { LucideIcon } from 'lucide-react';
import { createContext, type ComponentType } from 'react';
import type { SagaGenerator } from 'typed-redux-saga';

import type { RequestContent } from '@contract/extensions';
import type { Permission } from '@contract/permissions';
import type { RequestStatus } from '@contract/requests/requests';

import type { PageModule } from './pages';

/** Everything that a feature adds to the app. Each feature declares one in its `feature.ts`. */
export interface Feature {
  pages?: PageEntry[];
  slices?: { reducerPath: string; reducer: Reducer; actions?: object }[];
  /** Started with the app, and restarted if they throw. Errors and the kit use their names. */
  sagas?: Record<string, Watcher>;
  slots?: Slots;
  /** The action creators that belong to none of its slices, for DevTools and the kit. */
  actions?: { type: string }[];
  /** The action types that its calls name as their `event`, for DevTools and the kit. */
  writeEvents?: `${string}/${string}`[];
  /** Its cache tags. All of them are refreshed after a gap in the live events. */
  tags?: string[];
  /** The tags that each type of live event makes stale. An undeclared type refreshes every tag. */
  liveEvents?: Record<string, (event: { type: string; id?: string }) => TagDescription<string>[]>;
  /** Labels for this feature's permissions, shown on the roles page and in the token dialog. */
  permissions?: Partial<Record<Permission, { label: Text; hint: Text }>>;
}

export interface PageEntry {
  /** Must be a string literal and precede `page`: the build reads the pair to preload the chunk. */
  path: string;
  title: Text;
  /** Only entries with an icon appear in the sidebar. */
  icon?: LucideIcon;
  /** Shown beside the title in the sidebar. */
  badge?: ComponentType;
  /** Required for this entry and all its children. */
  permission?: Permission;
  /** Pages are private by default. A `guest` page is only for signed-out visitors. */
  access?: 'guest' | 'public';
  /** The path of another feature's entry, such as `/admin`, to add this one to its children. */
  parent?: string;
  /** An entry without a page is a group, whose path redirects to its first child. */
  page?: () => Promise<PageModule>;
  children?: PageEntry[];
}

/** The named slots, with the props that a panel in each gets. */
export interface SlotProps {
  home: object;
  /** Above the timeline, on a request's page and in the approver's review pane. */
  requestPage: {
    request: RequestContent & {
      id: string;
      number: number;
      status: RequestStatus;
      version: number;
    };
  };
  /** Below the fields. `values` may be incomplete, and `requestId` is set while editing. */
  requestForm: { values: RequestContent; requestId?: string };
}

/** The places in pages where a feature can add a panel. Extensions have only `SlotProps`. */
export interface PanelProps extends SlotProps {
  /** Warnings at the top of the home page. */
  homeNotices: object;
  /** Rows in the Approvals section of the account page. */
  approvalSettings: object;
}

export type PanelSlots = { [Name in keyof PanelProps]?: LoadChunk<PanelProps[Name]>[] };

/** The places where a feature can add components. */
export interface Slots extends PanelSlots {
  /** Above every page, from the first render. */
  banners?: ComponentType[];
  /** On the pages outside the shell, such as sign-in. */
  guestControls?: ComponentType[];
  /** Dialogs, trays and notices. They load after the first page. */
  overlays?: LoadChunk[];
  accountMenuItems?: LoadChunk[];
}

export type Watcher = () => SagaGenerator<void>;

/** Such as `() => import('./NotesPage')`. */
export type LoadChunk<Props = object> = () => Promise<{ default: ComponentType<Props> }>;

/** Called at each render, so that it follows the language. */
type Text = () => string;

/** Lets a feature read what the others declare, without importing them. */
export const FeaturesContext = createContext<Feature[]>([]);
