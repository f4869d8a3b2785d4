import { useLayoutEffect, useSyncExternalStore } from 'react';

/** What the route with this path shows now, such as a request's number. */
interface PageName {
  path: string;
  name: string | undefined;
}

let current: PageName | undefined;

const listeners = new Set<() => void>();

function setPageName(name?: PageName): void {
  current = name;
  listeners.forEach((listener) => listener());
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);

  return () => listeners.delete(listener);
}

/** Names a route in the breadcrumbs, while the caller is mounted. */
export function useNamePage(path: string, name: string | undefined): void {
  useLayoutEffect(() => {
    setPageName({ path, name });

    return setPageName;
  }, [name, path]);
}

export function usePageName(): PageName | undefined {
  return useSyncExternalStore(
    subscribe,
    () => current,
    () => current,
  );
}
