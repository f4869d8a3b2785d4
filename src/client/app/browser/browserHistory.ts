import { createBrowserHistory, type History } from 'history';

import { isReadablePath } from '@client/api/router';

import { hideLinkTokens } from './linkToken';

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
