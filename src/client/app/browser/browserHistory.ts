import { createBrowserHistory, type History } from 'history';

import { isReadablePath } from '@client/api/router';
/**
 * Moves a link's `#token=…`, or a provider's response, from the URL into the history state. There
 * it survives a reload, but is neither in the store nor on screen.
 *
 * Call this before creating the router's history, so that its listener runs first.
 */
function hideLinkTokens(): void {
  hideToken();

  // Opening a second link of the same kind in this tab changes only the fragment.
  window.addEventListener('popstate', () => {
    if (hideToken()) {
      window.location.reload();
    }
  });
}

export function readLinkToken(): string {
  return (window.history.state as { linkToken?: string } | null)?.linkToken ?? '';
}

function hideToken(): boolean {
  const { linkToken, url } = splitLink(window.location);

  if (linkToken !== null) {
    window.history.replaceState({ linkToken }, '', window.location.origin + url);
  }

  return linkToken !== null;
}

/** Separates a link's secret, if it has one, from the URL that the console may show. */
export function splitLink({ hash, pathname, search }: Pick<URL, 'hash' | 'pathname' | 'search'>): {
  linkToken: string | null;
  url: string;
} {
  const inQuery = secretInQuery(pathname, search);
  const linkToken = inQuery ?? new URLSearchParams(hash.slice(1)).get('token');

  return { linkToken, url: pathname + (inQuery ? '' : search) + (linkToken === null ? hash : '') };
}

/** A provider's whole response, or the code in Strapi's reset mail. */
function secretInQuery(pathname: string, search: string): string | null {
  if (pathname.startsWith('/connect/')) {
    return search || null;
  }

  return pathname === '/reset-password' ? new URLSearchParams(search).get('code') : null;
}

export function createGuardedHistory(): History {
  const { pathname, origin } = window.location;

  // A path that starts with `//` would be read as another host when history pushes it again.
  if (!isReadablePath(pathname) || pathname.startsWith('//')) {
    window.history.replaceState(
      null,
      '',
      `${origin}${pathname.startsWith('//') ? '/' : '/not-found'}`,
    );
  }

  hideLinkTokens();

  return createBrowserHistory();
}
