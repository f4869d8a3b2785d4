import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { matchPath } from 'react-router-dom';

import type { LoadChunk } from '@client/features/loading';
import { hasPermission } from '@client/features/session';
import type { User } from '@contract/auth/session';
import type { Permission } from '@contract/permissions';
import type english from '@locales/en/console/app';

export interface RouteEntry {
  path: string;
  title: keyof typeof english;
  /** An entry is in the sidebar if it has one. */
  icon?: LucideIcon;
  /** Stands beside the title in the sidebar. */
  badge?: ComponentType;
  /** Needed for this entry and all its children. */
  permission?: Permission;
  /** A page is private unless it says otherwise. A `guest` page is for the signed-out alone. */
  access?: 'guest' | 'public';
  /** An entry without a page is a group, whose path leads to its first child. */
  page?: LoadChunk;
  children?: RouteEntry[];
}

export interface ResolvedRoute extends RouteEntry {
  /** Its ancestors, outermost first, and then itself. */
  trail: RouteEntry[];
  permissions: Permission[];
}

export function flatten(entries: RouteEntry[], ancestors: RouteEntry[] = []): ResolvedRoute[] {
  return entries.flatMap((entry) => {
    const trail = [...ancestors, entry];
    const permissions = trail.flatMap(({ permission }) => permission ?? []);

    return [{ ...entry, trail, permissions }, ...flatten(entry.children ?? [], trail)];
  });
}

export function findRoute(entries: RouteEntry[], pathname: string): ResolvedRoute | undefined {
  return flatten(entries).find(({ path }) => matchPath(pathname, { path, exact: true }));
}

/** What the sidebar shows to `user`: the entries that they may open, and no empty group. */
export function menuFor(entries: RouteEntry[], user: User | null): RouteEntry[] {
  return entries
    .filter(({ icon, permission }) => icon && hasPermission(user, permission ? [permission] : []))
    .map((entry) => ({ ...entry, children: menuFor(entry.children ?? [], user) }))
    .filter(({ page, children }) => page !== undefined || children.length > 0);
}
