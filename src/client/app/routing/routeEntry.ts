import { matchPath } from 'react-router-dom';

import type { PageEntry } from '@client/api/Feature';
import type { PageUrl } from '@client/api/pages';
import { hasPermission } from '@client/features/session';
import type { User } from '@contract/auth/session';
import type { Permission } from '@contract/permissions';

export interface ResolvedRoute extends PageEntry {
  /** The entry's ancestors, outermost first, followed by the entry itself. */
  trail: PageEntry[];
  permissions: Permission[];
}

/** Moves each entry that names a `parent` to the end of that entry's children. */
export function nestPages(entries: PageEntry[]): PageEntry[] {
  const withChildren = (entry: PageEntry): PageEntry => ({
    ...entry,
    children: [
      ...(entry.children ?? []),
      ...entries.filter(({ parent }) => parent === entry.path),
    ].map(withChildren),
  });

  const nested = entries.filter(({ parent }) => parent === undefined).map(withChildren);
  const paths = flatten(nested).map(({ path }) => path);
  const orphan = entries.find(({ path }) => !paths.includes(path));

  if (orphan) {
    throw new Error(`The parent of ${orphan.path}, ${orphan.parent}, is not a page.`);
  }

  return nested;
}

export function flatten(entries: PageEntry[], ancestors: PageEntry[] = []): ResolvedRoute[] {
  return entries.flatMap((entry) => {
    const trail = [...ancestors, entry];
    const permissions = trail.flatMap(({ permission }) => permission ?? []);

    return [{ ...entry, trail, permissions }, ...flatten(entry.children ?? [], trail)];
  });
}

export function findRoute(
  entries: PageEntry[],
  pathname: string,
): (ResolvedRoute & { params: PageUrl['params'] }) | undefined {
  for (const route of flatten(entries)) {
    const match = matchPath(pathname, { path: route.path, exact: true });

    if (match) {
      return { ...route, params: match.params };
    }
  }

  return undefined;
}

/** What the sidebar shows to `user`: the entries that they may open, and no empty group. */
export function menuFor(entries: PageEntry[], user: User | null): PageEntry[] {
  return entries
    .filter(({ icon, permission }) => icon && hasPermission(user, permission ? [permission] : []))
    .map((entry) => ({ ...entry, children: menuFor(entry.children ?? [], user) }))
    .filter(({ page, children }) => page !== undefined || children.length > 0);
}
